package vrec.radio.wlan;

import vrec.radio.dsp.Angles;
import vrec.radio.dsp.Carrier;
import vrec.radio.dsp.Require;
import vrec.runtime.api.Active;
import vrec.runtime.api.In;
import vrec.runtime.api.Out;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.ReadWrite;
import vrec.runtime.api.Work;

/**
 * Looks for the short symbols in the samples X, which start at Position, by their {@link
 * vrec.radio.dsp.Autocorrelate} at lag 16. The last window only serves to tell a peak. On a find it
 * gives that window's position At, and a coarse Carrier, and ends the loop; it also ends it, and
 * sets End, when the input has ended. It moves Position past what it has searched.
 */
@Primitive(summary = "Detects an 802.11a preamble, at any level.")
@Work(scalar = "8 * $Size + 50")
public final class DetectShortTraining {
  /**
   * A tone is as like itself after half the short symbols' period as after a whole one; they are
   * not.
   */
  private static final double TONE_LIKENESS = 0.8;

  private final int size;
  private final int hop;
  private final float threshold;
  private final Lagged lagged = new Lagged();

  public DetectShortTraining(
      @Parameter(name = "Size") int size,
      @Parameter(name = "Hop") int hop,
      @Parameter(name = "Threshold", value = "0.34") float threshold) {
    this.size = Require.within("Size", size, 2, Require.LARGE);
    this.hop = Require.positive("Hop", hop);
    this.threshold = threshold;
  }

  public void run(
      @In(name = "X", size = "2 * ($Hop * ($Size + 1) + 16)") float[] x,
      @In(name = "Valid") int[] valid,
      @In(name = "Likeness", size = "2 * $Size") float[] likeness,
      @Out(name = "At") long[] start,
      @Out(name = "Carrier", size = Carrier.SIZE) float[] carrier,
      @ReadWrite(name = "Position") long[] position,
      @Active(name = "VRE_DO_WHILE") boolean[] stop,
      @Active(name = "End") boolean[] end) {
    int window = 0;
    while (window < size - 1
        && !(squared(likeness, window) > threshold * threshold
            && squared(likeness, window) >= squared(likeness, window + 1)
            && !isTone(x, window * hop))) {
      window++;
    }
    boolean found = window < size - 1;
    start[0] = position[0] + (long) window * hop;
    position[0] = start[0] + (found ? hop : 0);
    Carrier.set(
        carrier,
        0,
        0,
        1,
        found ? Angles.of(likeness[window], likeness[size + window]) / Ofdm.SHORT_PERIOD : 0);
    end[0] = !found && valid[0] < x.length / 2;
    stop[0] = found || end[0];
  }

  private float squared(float[] likeness, int window) {
    return likeness[window] * likeness[window] + likeness[size + window] * likeness[size + window];
  }

  private boolean isTone(float[] x, int from) {
    int to = from + 2 * hop;
    double dcReal = Lagged.mean(x, from, to);
    double dcImag = Lagged.mean(x, x.length / 2 + from, x.length / 2 + to);
    double halfPeriod = lagged.sum(x, from, to, Ofdm.SHORT_PERIOD / 2, dcReal, dcImag).squared();
    return halfPeriod
        > TONE_LIKENESS
            * TONE_LIKENESS
            * lagged.sum(x, from, to, Ofdm.SHORT_PERIOD, dcReal, dcImag).squared();
  }
}
