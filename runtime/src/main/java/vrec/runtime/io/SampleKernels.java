package vrec.runtime.io;

import vrec.runtime.api.FastPath;

/** The inner loops of reading samples, in their plain form. */
class SampleKernels {
  static SampleKernels fastest() {
    return FastPath.AVAILABLE ? new VectorSampleKernels() : new SampleKernels();
  }

  /** Splits pairs of 16-bit parts, the real one in the low half. */
  void splitShorts(int[] pairs, int from, int to, float[] samples, int realAt, int imagAt) {
    for (int k = from; k < to; k++) {
      samples[realAt + k] = (short) pairs[k] * 0x1p-15f;
      samples[imagAt + k] = (pairs[k] >> 16) * 0x1p-15f;
    }
  }

  /** Splits pairs of floats. Returns false if one of them was not finite. */
  boolean splitFloats(float[] pairs, int from, int to, float[] samples, int realAt, int imagAt) {
    boolean finite = true;
    for (int k = from; k < to; k++) {
      samples[realAt + k] = pairs[2 * k];
      samples[imagAt + k] = pairs[2 * k + 1];
      finite &= Float.isFinite(pairs[2 * k]) && Float.isFinite(pairs[2 * k + 1]);
    }
    return finite;
  }

  /** The inner product of {@code count} taps, a multiple of 16, with as many values. */
  float dot(float[] taps, int tapsAt, float[] values, int valuesAt, int count) {
    float sum = 0;
    for (int k = 0; k < count; k++) {
      sum += taps[tapsAt + k] * values[valuesAt + k];
    }
    return sum;
  }
}
