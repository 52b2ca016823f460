package vrec.runtime.io;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/** {@link SampleKernels} on the Vector API. */
final class VectorSampleKernels extends SampleKernels {
  private static final VectorSpecies<Float> FLOATS =
      FloatVector.SPECIES_PREFERRED.length() > 16
          ? FloatVector.SPECIES_512
          : FloatVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Integer> INTS = FLOATS.withLanes(int.class);
  private static final int LANES = FLOATS.length();
  private static final VectorShuffle<Float> EVEN = VectorShuffle.fromOp(FLOATS, k -> 2 * k % LANES);
  private static final VectorShuffle<Float> ODD =
      VectorShuffle.fromOp(FLOATS, k -> (2 * k + 1) % LANES);
  private static final VectorMask<Float> UPPER_HALF =
      VectorMask.fromLong(FLOATS, -1L << (LANES / 2));

  @Override
  void splitShorts(int[] pairs, int from, int to, float[] samples, int realAt, int imagAt) {
    int k = from;
    for (; k <= to - LANES; k += LANES) {
      IntVector both = IntVector.fromArray(INTS, pairs, k);
      // Each part goes to the top half, where it keeps its sign.
      ((FloatVector) both.lanewise(VectorOperators.LSHL, 16).convert(VectorOperators.I2F, 0))
          .mul(0x1p-31f)
          .intoArray(samples, realAt + k);
      ((FloatVector) both.and(0xFFFF0000).convert(VectorOperators.I2F, 0))
          .mul(0x1p-31f)
          .intoArray(samples, imagAt + k);
    }
    super.splitShorts(pairs, k, to, samples, realAt, imagAt);
  }

  @Override
  boolean splitFloats(float[] pairs, int from, int to, float[] samples, int realAt, int imagAt) {
    FloatVector poison = FloatVector.zero(FLOATS);
    int k = from;
    for (; k <= to - LANES; k += LANES) {
      FloatVector low = FloatVector.fromArray(FLOATS, pairs, 2 * k);
      FloatVector high = FloatVector.fromArray(FLOATS, pairs, 2 * k + LANES);
      low.rearrange(EVEN).blend(high.rearrange(EVEN), UPPER_HALF).intoArray(samples, realAt + k);
      low.rearrange(ODD).blend(high.rearrange(ODD), UPPER_HALF).intoArray(samples, imagAt + k);
      // x - x is zero for a finite x, and NaN for any other.
      poison = poison.add(low.sub(low).add(high.sub(high)));
    }
    boolean finite = poison.reduceLanes(VectorOperators.ADD) == 0;
    return super.splitFloats(pairs, k, to, samples, realAt, imagAt) && finite;
  }

  @Override
  float dot(float[] taps, int tapsAt, float[] values, int valuesAt, int count) {
    FloatVector sum = FloatVector.zero(FLOATS);
    for (int k = 0; k < count; k += LANES) {
      sum =
          sum.add(
              FloatVector.fromArray(FLOATS, taps, tapsAt + k)
                  .mul(FloatVector.fromArray(FLOATS, values, valuesAt + k)));
    }
    return sum.reduceLanes(VectorOperators.ADD);
  }
}
