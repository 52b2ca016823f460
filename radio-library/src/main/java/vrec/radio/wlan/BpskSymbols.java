package vrec.radio.wlan;

import java.util.Arrays;
import vrec.radio.dsp.Angles;

/**
 * A run of BPSK symbols whose phase and frequency are unknown, and what can be told of those
 * without knowing the data.
 */
final class BpskSymbols {
  final double[] real;
  final double[] imag;

  BpskSymbols(int count) {
    real = new double[count];
    imag = new double[count];
  }

  /**
   * Despreads samples from {@code at} on, less their DC, and turned back by {@code step} a sample.
   * Returns the symbols' energy.
   */
  double despread(float[] x, int at, double dcReal, double dcImag, double step) {
    Arrays.fill(real, 0);
    Arrays.fill(imag, 0);
    for (int chip = 0; chip < Dsss.CHIPS; chip++) {
      double cos = Dsss.BARKER[chip] * Angles.cos(2 * step * chip);
      double sin = Dsss.BARKER[chip] * Angles.sin(2 * step * chip);
      for (int n = 0, from = at + 2 * chip; n < real.length; n++, from += Dsss.SYMBOL) {
        real[n] += (x[from] - dcReal) * cos + (x[x.length / 2 + from] - dcImag) * sin;
        imag[n] += (x[x.length / 2 + from] - dcImag) * cos - (x[from] - dcReal) * sin;
      }
    }
    double energy = 0;
    for (int n = 0; n < real.length; n++) {
      energy += real[n] * real[n] + imag[n] * imag[n];
    }
    return energy;
  }

  /**
   * The phase from a symbol to the one {@code lag} later, but for half turns. Squaring takes the
   * data out.
   */
  double turn(int lag) {
    double sumReal = 0;
    double sumImag = 0;
    for (int n = lag; n < real.length; n++) {
      double a = real[n] * real[n - lag] + imag[n] * imag[n - lag];
      double b = imag[n] * real[n - lag] - real[n] * imag[n - lag];
      sumReal += a * a - b * b;
      sumImag += 2 * a * b;
    }
    return Angles.of(sumReal, sumImag) / 2;
  }
}
