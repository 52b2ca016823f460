package vrec.radio.fec;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import vrec.runtime.api.Simd;

/**
 * {@link Quantize} on the Vector API. Four soft bits are packed into each lane, which leaves a
 * quarter of the moves for the transposition.
 */
public final class VectorQuantize extends Quantize {
  private static final VarHandle INTS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

  /**
   * Adding this leaves a small number, rounded, in the low bits. JDK 17 has no fast conversion of a
   * vector to integers.
   */
  private static final float ROUNDER = 0x1.8p23f;

  private static final int ROUNDER_BITS = Float.floatToRawIntBits(ROUNDER);

  private final int[] packed;

  public VectorQuantize(int size, float scale, int batch) {
    super(size, scale, batch);
    packed = new int[size / 4 * batch];
  }

  @Override
  void quantize(float[] x, byte[] z) {
    if (size % 4 != 0 || batch % Simd.LANES != 0) {
      super.quantize(x, z);
      return;
    }
    for (int vector = 0; vector < batch; vector += Simd.LANES) {
      for (int place = 3; place >= 0; place--) {
        pack(x, vector, place);
      }
    }
    transpose(z);
  }

  /** Shifts one more soft bit into each word, from below. */
  private void pack(float[] x, int vector, int place) {
    for (int word = 0; word < size / 4; word++) {
      FloatVector soft = Simd.load(x, (4 * word + place) * batch + vector);
      // As integers, floats near the rounder are ordered, and all others lie beyond them on the
      // right side.
      IntVector rounded =
          Simd.bits(
              soft.blend(Simd.all(0), soft.compare(VectorOperators.NE, soft))
                  .mul(Simd.all(scale))
                  .add(Simd.all(ROUNDER)));
      IntVector earlier =
          Simd.load(packed, word * batch + vector).lanewise(VectorOperators.LSHL, 8);
      rounded
          .max(ROUNDER_BITS - Viterbi.MAX_SOFT)
          .min(ROUNDER_BITS + Viterbi.MAX_SOFT)
          .and(0xFF)
          .or(earlier)
          .intoArray(packed, word * batch + vector);
    }
  }

  private void transpose(byte[] z) {
    for (int vector = 0; vector < batch; vector++) {
      for (int from = vector, to = vector * size; from < packed.length; from += batch, to += 4) {
        INTS.set(z, to, packed[from]);
      }
    }
  }
}
