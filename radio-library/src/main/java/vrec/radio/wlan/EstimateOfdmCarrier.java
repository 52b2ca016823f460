package vrec.radio.wlan;

import java.util.Arrays;
import vrec.radio.dsp.Angles;
import vrec.radio.dsp.Carrier;
import vrec.runtime.api.In;
import vrec.runtime.api.Out;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.Work;

/**
 * Estimates DC, level and frequency from X: the last 128 samples of the short symbols, the guard
 * and the long symbols. Offsets up to ±625 kHz are told apart.
 */
@Primitive(summary = "DC, level and frequency offset from an 802.11a preamble.")
@Work(vector = "3000", scalar = "200")
public final class EstimateOfdmCarrier {
  private static final int SHORT = 128;
  private static final int SIZE = 288;

  /** The second half of the guard repeats too, whatever echoes the first has. */
  private static final int REPEATING = SHORT + 16;

  /** A DC estimate is kept only as far as its power is above this many times its own variance. */
  private static final double SIGNIFICANCE = 3;

  private final double[] taper = new double[SHORT];
  private final Lagged lagged = new Lagged();

  public EstimateOfdmCarrier() {
    Arrays.setAll(taper, n -> (1 - StrictMath.cos(2 * Math.PI * (n + 0.5) / SHORT)) / SHORT);
  }

  public void run(
      @In(name = "X", size = "2 * 288") float[] x,
      @Out(name = "Carrier", size = Carrier.SIZE) float[] carrier) {
    // The short symbols leave seven carriers around DC empty, so under a taper they do not leak
    // into it, even when far off frequency.
    double dcReal = 0;
    double dcImag = 0;
    for (int n = 0; n < SHORT; n++) {
      dcReal += taper[n] * x[n];
      dcImag += taper[n] * x[SIZE + n];
    }
    double power = lagged.sum(x, REPEATING, SIZE, 0, dcReal, dcImag).real / (SIZE - REPEATING);
    // The end of a stronger frame may lie over the first short symbols, which then count for less.
    double coarseReal = 0;
    double coarseImag = 0;
    double disturbance = 0;
    double earlierExcess = 0;
    for (int from = 0; from < SHORT; from += Ofdm.SHORT_PERIOD) {
      double excess =
          Math.max(
              0,
              lagged.sum(x, from, from + Ofdm.SHORT_PERIOD, 0, dcReal, dcImag).real
                      / Ofdm.SHORT_PERIOD
                  - 2 * power);
      disturbance +=
          excess
              * Ofdm.SHORT_PERIOD
              * taper[from + Ofdm.SHORT_PERIOD / 2]
              * taper[from + Ofdm.SHORT_PERIOD / 2];
      if (from > 0) {
        lagged.sum(x, from - Ofdm.SHORT_PERIOD, from, Ofdm.SHORT_PERIOD, dcReal, dcImag);
        coarseReal += lagged.real / (power + 4 * (excess + earlierExcess));
        coarseImag += lagged.imag / (power + 4 * (excess + earlierExcess));
      }
      earlierExcess = excess;
    }
    double coarse = Angles.of(coarseReal, coarseImag) / Ofdm.SHORT_PERIOD;
    lagged.sum(x, REPEATING, SIZE - Ofdm.FFT, Ofdm.FFT, dcReal, dcImag);
    double step = coarse + Angles.wrap(lagged.angle() - coarse * Ofdm.FFT) / Ofdm.FFT;
    double noise = Math.max(0, power - Math.sqrt(lagged.squared()) / (SIZE - Ofdm.FFT - REPEATING));
    double doubt = SIGNIFICANCE * (1.5 * noise / SHORT + 2 * disturbance);
    double dcPower = dcReal * dcReal + dcImag * dcImag;
    double kept = dcPower > doubt ? 1 - doubt * doubt / (dcPower * dcPower) : 0;
    Carrier.set(carrier, kept * dcReal, kept * dcImag, power, step);
  }
}
