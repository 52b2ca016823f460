package vrec.radio.wlan;

import vrec.radio.dsp.Angles;

/**
 * The correlation of a stretch of a complex vector with itself some samples later. An instance
 * holds the last result.
 */
final class Lagged {
  double real;
  double imag;

  /** The sum of (x[n + lag] - dc) × conj(x[n] - dc) for n from {@code from} up to {@code to}. */
  Lagged sum(float[] x, int from, int to, int lag, double dcReal, double dcImag) {
    int half = x.length / 2;
    double sumReal = 0;
    double sumImag = 0;
    for (int n = from; n < to; n++) {
      double a = x[n] - dcReal;
      double b = x[half + n] - dcImag;
      double c = x[n + lag] - dcReal;
      double d = x[half + n + lag] - dcImag;
      sumReal += c * a + d * b;
      sumImag += d * a - c * b;
    }
    real = sumReal;
    imag = sumImag;
    return this;
  }

  double squared() {
    return real * real + imag * imag;
  }

  double angle() {
    return Angles.of(real, imag);
  }

  static double mean(float[] x, int from, int to) {
    double sum = 0;
    for (int n = from; n < to; n++) {
      sum += x[n];
    }
    return sum / (to - from);
  }
}
