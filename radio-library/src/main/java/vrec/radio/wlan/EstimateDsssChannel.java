package vrec.radio.wlan;

import java.util.Arrays;
import vrec.radio.dsp.Angles;
import vrec.radio.dsp.Cholesky;
import vrec.radio.dsp.Require;
import vrec.runtime.api.In;
import vrec.runtime.api.Out;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.Work;

/**
 * The response H to one chip, by least squares on X: Symbols DBPSK symbols without frequency
 * offset, which it decides itself. H has 20 samples, of which the seventh is at the chip's own
 * position. Noise is what the fit leaves on a sample.
 */
@Primitive(summary = "Estimates the channel from an 802.11b preamble.")
@Work(vector = "1400 * $Symbols", scalar = "2000")
public final class EstimateDsssChannel {
  /** The chips of the response, and how many of them come before the strongest. */
  private static final int SPAN = 10;

  private static final int EARLY = 3;

  /**
   * An equalizer that trusted the fit further would blow up what lies outside the signal's band.
   */
  private static final double LEAST_NOISE = 0.003;

  private final BpskSymbols symbols;
  private final float[] chips;
  private final Cholesky normal = new Cholesky(SPAN);
  private final double[] overlaps = new double[2 * SPAN];
  private final double[] taps = new double[2 * SPAN];

  /** The chips at which all that the response reaches is known. */
  private final int from;

  private final int to;

  public EstimateDsssChannel(@Parameter(name = "Symbols") int count) {
    symbols = new BpskSymbols(Require.within("Symbols", count, 8, 1024));
    chips = new float[count * Dsss.CHIPS];
    from = SPAN - EARLY;
    to = chips.length - EARLY;
  }

  public void run(
      @In(name = "X", size = "44 * $Symbols") float[] x,
      @Out(name = "H", size = "40") float[] response,
      @Out(name = "Noise") float[] noise) {
    decide(x);
    fillNormal();
    double unexplained = 0;
    for (int phase = 0; phase < 2; phase++) {
      unexplained += correlate(x, phase);
      System.arraycopy(overlaps, 0, taps, 0, taps.length);
      normal.solve(taps);
      for (int k = 0; k < taps.length; k++) {
        response[2 * k + phase] = (float) taps[k];
        unexplained -= taps[k] * overlaps[k];
      }
    }
    noise[0] = (float) Math.max(LEAST_NOISE, unexplained / (2 * (to - from - SPAN)));
  }

  private void decide(float[] x) {
    symbols.despread(x, 0, 0, 0, 0);
    double squaresReal = 0;
    double squaresImag = 0;
    for (int n = 0; n < symbols.real.length; n++) {
      squaresReal += symbols.real[n] * symbols.real[n] - symbols.imag[n] * symbols.imag[n];
      squaresImag += 2 * symbols.real[n] * symbols.imag[n];
    }
    double axis = Angles.of(squaresReal, squaresImag) / 2;
    for (int n = 0; n < symbols.real.length; n++) {
      float sign =
          (float)
              Math.copySign(
                  1, symbols.real[n] * Angles.cos(axis) + symbols.imag[n] * Angles.sin(axis));
      for (int chip = 0; chip < Dsss.CHIPS; chip++) {
        chips[n * Dsss.CHIPS + chip] = sign * Dsss.BARKER[chip];
      }
    }
  }

  /**
   * Each entry is the one before it on its diagonal, with one chip more at the start and one less
   * at the end.
   */
  private void fillNormal() {
    Arrays.fill(normal.imag, 0);
    for (int row = 0; row < SPAN; row++) {
      float sum = 0;
      for (int n = from + EARLY; n < to + EARLY; n++) {
        sum += chips[n - row] * chips[n];
      }
      normal.real[row * SPAN] = sum;
      for (int column = 1; column <= row; column++) {
        normal.real[row * SPAN + column] =
            normal.real[(row - 1) * SPAN + column - 1]
                + chips[from + EARLY - row] * chips[from + EARLY - column]
                - chips[to + EARLY - row] * chips[to + EARLY - column];
      }
    }
    normal.factor();
  }

  /** Returns the energy of that phase's samples. */
  private double correlate(float[] x, int phase) {
    int half = x.length / 2;
    for (int k = 0; k < SPAN; k++) {
      float real = 0;
      float imag = 0;
      for (int n = from; n < to; n++) {
        real += x[2 * n + phase] * chips[n + EARLY - k];
        imag += x[half + 2 * n + phase] * chips[n + EARLY - k];
      }
      overlaps[k] = real;
      overlaps[SPAN + k] = imag;
    }
    double energy = 0;
    for (int n = 2 * from + phase; n < 2 * to; n += 2) {
      energy += x[n] * x[n] + x[half + n] * x[half + n];
    }
    return energy;
  }
}
