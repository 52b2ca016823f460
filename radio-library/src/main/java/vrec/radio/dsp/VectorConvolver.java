package vrec.radio.dsp;

import jdk.incubator.vector.FloatVector;
import vrec.runtime.api.Simd;

/** {@link Convolver} on the Vector API. */
final class VectorConvolver extends Convolver {
  @Override
  void convolve(float[] x, int[] offsets, float[] taps, float sign, float[] z, int first) {
    int size = z.length / 2;
    if (size < Simd.LANES) {
      super.convolve(x, offsets, taps, sign, z, first);
      return;
    }
    // The last vector overlaps the one before, so that no scalar loop is left over.
    for (int n = 0; n < size; n += Simd.LANES) {
      convolveVector(x, offsets, taps, sign, z, Math.min(n, size - Simd.LANES));
    }
  }

  /** Four sums side by side, so that no multiply-add waits for another. */
  private static void convolveVector(
      float[] x, int[] offsets, float[] taps, float sign, float[] z, int n) {
    FloatVector realByReal = Simd.all(0);
    FloatVector imagByImag = realByReal;
    FloatVector imagByReal = realByReal;
    FloatVector realByImag = realByReal;
    int half = x.length / 2;
    for (int k = 0; k < offsets.length; k++) {
      FloatVector a = Simd.load(x, offsets[k] + n);
      FloatVector b = Simd.load(x, half + offsets[k] + n);
      FloatVector real = Simd.all(taps[k]);
      FloatVector imag = Simd.all(taps[offsets.length + k]);
      realByReal = a.fma(real, Simd.exact(realByReal));
      imagByImag = b.fma(imag, Simd.exact(imagByImag));
      imagByReal = b.fma(real, Simd.exact(imagByReal));
      realByImag = a.fma(imag, Simd.exact(realByImag));
    }
    Simd.all(-sign).fma(Simd.exact(imagByImag), Simd.exact(realByReal)).intoArray(z, n);
    Simd.all(sign)
        .fma(Simd.exact(realByImag), Simd.exact(imagByReal))
        .intoArray(z, z.length / 2 + n);
  }
}
