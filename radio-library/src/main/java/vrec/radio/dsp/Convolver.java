package vrec.radio.dsp;

/**
 * The inner loop of {@link Fir} and {@link Correlate}: z[n] = the sum over k of taps[k] ×
 * x[offsets[k] + n], all complex.
 */
class Convolver {
  /** Computes the outputs from {@code first} on. {@code sign} is -1 to conjugate the taps. */
  void convolve(float[] x, int[] offsets, float[] taps, float sign, float[] z, int first) {
    int half = x.length / 2;
    int size = z.length / 2;
    for (int n = first; n < size; n++) {
      float real = 0;
      float imag = 0;
      for (int k = 0; k < offsets.length; k++) {
        float a = x[offsets[k] + n];
        float b = x[half + offsets[k] + n];
        real += a * taps[k] - b * sign * taps[offsets.length + k];
        imag += b * taps[k] + a * sign * taps[offsets.length + k];
      }
      z[n] = real;
      z[size + n] = imag;
    }
  }
}
