package vrec.radio.dsp;

import vrec.runtime.api.In;
import vrec.runtime.api.Out;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.Work;

/**
 * The taps with which a {@link Fir} that decimates by 2 recovers unit symbols with the least mean
 * square error, and with unit gain. H is the response to one symbol, at two samples to a symbol,
 * and Noise the variance of a sample. The first tap meets the sample that lies Delay before the
 * symbol's H[0].
 */
@Primitive(summary = "Designs a fractionally spaced MMSE equalizer from a channel's response.")
@Work(scalar = "$Taps * $Taps * ($Taps + 12) + 8 * $Taps * $Length")
public final class DesignEqualizer {
  private final int taps;
  private final int length;
  private final int delay;
  private final Cholesky covariance;
  private final double[] weights;

  public DesignEqualizer(
      @Parameter(name = "Taps") int taps,
      @Parameter(name = "Length") int length,
      @Parameter(name = "Delay") int delay) {
    this.taps = Require.within("Taps", taps, 1, 1024);
    this.length = Require.positive("Length", length);
    this.delay = Require.within("Delay", delay, 1 - length, taps - 1);
    covariance = new Cholesky(taps);
    weights = new double[2 * taps];
  }

  public void run(
      @In(name = "H", size = "2 * $Length") float[] response,
      @In(name = "Noise") float[] noise,
      @Out(name = "Z", size = "2 * $Taps") float[] z) {
    for (int row = 0; row < taps; row++) {
      for (int column = 0; column <= row; column++) {
        fill(response, noise[0], row, column);
      }
      weights[row] = part(response, 0, row - delay);
      weights[taps + row] = part(response, 1, row - delay);
    }
    covariance.factor();
    covariance.solve(weights);
    double gain = 0;
    for (int k = 0; k < taps; k++) {
      gain +=
          weights[k] * part(response, 0, k - delay)
              + weights[taps + k] * part(response, 1, k - delay);
    }
    for (int k = 0; k < taps; k++) {
      z[k] = gain > 0 ? (float) (weights[k] / gain) : 0;
      z[taps + k] = gain > 0 ? (float) (-weights[taps + k] / gain) : 0;
    }
  }

  private double part(float[] response, int part, int index) {
    return index >= 0 && index < length ? response[part * length + index] : 0;
  }

  /** The signal's statistics repeat with each symbol, so only two columns have to be summed. */
  private void fill(float[] response, float noise, int row, int column) {
    int at = row * taps + column;
    double real = column >= 2 ? covariance.real[at - 2 * taps - 2] : row == column ? noise : 0;
    double imag = column >= 2 ? covariance.imag[at - 2 * taps - 2] : 0;
    for (int early = (column - delay) & 1, late = early + row - column;
        column < 2 && late < length;
        early += 2, late += 2) {
      real += response[late] * response[early] + response[length + late] * response[length + early];
      imag += response[length + late] * response[early] - response[late] * response[length + early];
    }
    covariance.real[at] = real;
    covariance.imag[at] = imag;
  }
}
