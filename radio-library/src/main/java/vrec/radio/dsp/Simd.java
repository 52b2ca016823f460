package vrec.radio.dsp;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The vectors of this machine. Only classes whose names start with Vector may touch it. */
public final class Simd {
  /** Of at most 16 lanes, so that a batch of 16 is a whole number of them. */
  public static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED.length() > 16 ? FloatVector.SPECIES_512 : FloatVector.SPECIES_PREFERRED;

  public static final int LANES = FLOATS.length();

  private Simd() {}

  public static FloatVector load(float[] array, int at) { return FloatVector.fromArray(FLOATS, array, at); }

  public static FloatVector all(float value) { return FloatVector.broadcast(FLOATS, value); }

  public static float sum(FloatVector vector) { return vector.reduceLanes(VectorOperators.ADD); }
}
