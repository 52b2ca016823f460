package vrec.runtime.io;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import vrec.runtime.api.Simd;

/** {@link SampleKernels} on the Vector API. */
final class VectorSampleKernels extends SampleKernels {
  /**
   * A float whose last place is worth 2^-15. With a 16-bit part in its low bits and that part's
   * sign bit flipped, it is 257 more than the part.
   */
  private static final int CARRIER_BITS = Float.floatToRawIntBits(256f) | 0x8000;

  @Override
  void splitShorts(int[] pairs, int from, int to, float[] samples, int realAt, int imagAt) {
    int k = from;
    for (; k <= to - Simd.LANES; k += Simd.LANES) {
      IntVector both = Simd.load(pairs, k);
      Simd.floats(both.and(0xFFFF).lanewise(VectorOperators.XOR, CARRIER_BITS))
          .sub(257)
          .intoArray(samples, realAt + k);
      Simd.floats(
              both.lanewise(VectorOperators.LSHR, 16).lanewise(VectorOperators.XOR, CARRIER_BITS))
          .sub(257)
          .intoArray(samples, imagAt + k);
    }
    super.splitShorts(pairs, k, to, samples, realAt, imagAt);
  }

  @Override
  boolean splitFloats(float[] pairs, int from, int to, float[] samples, int realAt, int imagAt) {
    FloatVector poison = Simd.all(0);
    int k = from;
    for (; k <= to - Simd.LANES; k += Simd.LANES) {
      FloatVector low = Simd.load(pairs, 2 * k);
      FloatVector high = Simd.load(pairs, 2 * k + Simd.LANES);
      Simd.everySecond(low, high, false).intoArray(samples, realAt + k);
      Simd.everySecond(low, high, true).intoArray(samples, imagAt + k);
      // x - x is zero for a finite x, and NaN for any other.
      poison = low.sub(low).add(high.sub(high)).add(Simd.exact(poison));
    }
    boolean finite = Simd.sum(poison) == 0;
    return super.splitFloats(pairs, k, to, samples, realAt, imagAt) && finite;
  }

  @Override
  float dot(float[] taps, int tapsAt, float[] values, int valuesAt, int count) {
    FloatVector sum = Simd.all(0);
    for (int k = 0; k < count; k += Simd.LANES) {
      sum = Simd.load(taps, tapsAt + k).fma(Simd.load(values, valuesAt + k), Simd.exact(sum));
    }
    return Simd.sum(sum);
  }
}
