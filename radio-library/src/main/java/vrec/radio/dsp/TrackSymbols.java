package vrec.radio.dsp;

import java.util.Arrays;
import vrec.runtime.api.In;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.ReadWrite;
import vrec.runtime.api.Work;

/**
 * Follows carrier and clock by comparing equalized symbols X with the decisions A, at two samples
 * to a symbol. It moves Position on to the next block, and corrects it by whole samples; Timing
 * holds the remaining fraction and its drift per sample. Both loops are of the second order.
 */
@Primitive(summary = "Decision-directed tracking of carrier phase, frequency and symbol timing.")
@Work(vector = "14 * $Size", scalar = "100")
public class TrackSymbols {
  /** The loops' time constants, in symbols. */
  private static final double CARRIER_SYMBOLS = 440;

  private static final double CLOCK_SYMBOLS = 1400;

  /** A clock is never taken to be further off than this. */
  private static final double MAX_DRIFT = 300e-6;

  final int size;

  /** Of X with A, of X with the slope of A, and the real part of A with that slope. */
  final float[] sums = new float[5];

  public TrackSymbols(@Parameter(name = "Size") int size) {
    this.size = Require.within("Size", size, 3, Require.LARGE);
  }

  public final void run(
      @In(name = "X", size = "2 * $Size") float[] x,
      @In(name = "A", size = "2 * $Size") float[] decided,
      @ReadWrite(name = "Position") long[] position,
      @ReadWrite(name = "Carrier", size = Carrier.SIZE) float[] carrier,
      @ReadWrite(name = "Timing", size = "2") float[] timing) {
    Arrays.fill(sums, 0);
    correlate(x, decided, 1);
    position[0] += 2L * size;
    double phaseError = Angles.of(sums[0], sums[1]);
    double gain = Math.min(0.8, size / CARRIER_SYMBOLS);
    float step = (float) (carrier[Carrier.STEP] + gain * gain / 3 * phaseError / (2 * size));
    // The phase counts from position 0, so it must make up for the new step all the way here.
    carrier[Carrier.PHASE] =
        (float)
            Angles.wrap(
                carrier[Carrier.PHASE]
                    + gain * phaseError
                    + ((double) carrier[Carrier.STEP] - step) * (double) position[0]);
    carrier[Carrier.STEP] = step;

    double power = (double) sums[0] * sums[0] + (double) sums[1] * sums[1];
    double late =
        ((double) sums[2] * sums[0] + (double) sums[3] * sums[1]) / power - sums[4] / (size - 2.0);
    late = Double.isNaN(late) ? 0 : Math.max(-0.5, Math.min(0.5, late));
    double clockGain = Math.min(0.5, size / CLOCK_SYMBOLS);
    timing[1] =
        (float)
            Math.max(
                -MAX_DRIFT,
                Math.min(MAX_DRIFT, timing[1] - clockGain * clockGain / 4 * late / (2 * size)));
    double fraction = timing[0] - clockGain * late + timing[1] * 2.0 * size;
    position[0] += Math.round(fraction);
    timing[0] = (float) (fraction - (double) Math.round(fraction));
  }

  /** Adds the symbols from {@code first} up to the last but one. */
  void correlate(float[] x, float[] a, int first) {
    for (int n = first; n < size - 1; n++) {
      float slopeReal = a[n + 1] - a[n - 1];
      float slopeImag = a[size + n + 1] - a[size + n - 1];
      sums[0] += x[n] * a[n] + x[size + n] * a[size + n];
      sums[1] += x[size + n] * a[n] - x[n] * a[size + n];
      sums[2] += x[n] * slopeReal + x[size + n] * slopeImag;
      sums[3] += x[size + n] * slopeReal - x[n] * slopeImag;
      sums[4] += a[n] * slopeReal + a[size + n] * slopeImag;
    }
  }
}
