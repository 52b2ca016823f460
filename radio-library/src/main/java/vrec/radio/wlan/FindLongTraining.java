package vrec.radio.wlan;

import vrec.radio.dsp.Require;
import vrec.runtime.api.In;
import vrec.runtime.api.Out;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.Work;

/**
 * Finds the two long symbols in C, the correlation of X with a long symbol of carriers of amplitude
 * 1. X starts at position From + Offset. At is where the first one's FFT window begins: a little
 * before the first path, so that neither echoes nor a drifting clock reach past the cyclic prefix.
 */
@Primitive(summary = "Symbol timing from the long symbols of an 802.11a preamble.")
@Work(vector = "8 * $Size", scalar = "2 * $Size + 300")
public final class FindLongTraining {
  /** How far before the strongest path an earlier one counts, and from what share of its power. */
  private static final int EARLIEST_PATH = 8;

  private static final float WEAKEST_PATH = 0.16f;

  /** Samples from the window's start to the first path. */
  static final int MARGIN = 3;

  /** The share of the energy that the strongest path must have; noise reaches about 0.05. */
  private static final double LEAST_SHARE = 0.1;

  private final int size;
  private final int offset;
  private final float[] powers;
  private final Lagged lagged = new Lagged();

  public FindLongTraining(
      @Parameter(name = "Size") int size, @Parameter(name = "Offset", value = "0") int offset) {
    this.size = Require.within("Size", size, Ofdm.FFT + 1, Require.LARGE);
    this.offset = offset;
    powers = new float[size];
  }

  public void run(
      @In(name = "X", size = "2 * ($Size + 64)") float[] x,
      @In(name = "C", size = "2 * $Size") float[] correlation,
      @In(name = "From") long[] from,
      @Out(name = "At") long[] start,
      @Out(name = "Found") int[] found) {
    for (int n = 0; n < size; n++) {
      powers[n] = correlation[n] * correlation[n] + correlation[size + n] * correlation[size + n];
    }
    int peak = 0;
    double best = 0;
    for (int n = 0; n < size - Ofdm.FFT; n++) {
      if (both(n) > best) {
        best = both(n);
        peak = n;
      }
    }
    int first = Math.max(0, peak - EARLIEST_PATH);
    while (first < peak && both(first) < WEAKEST_PATH * WEAKEST_PATH * best) {
      first++;
    }
    double energy = lagged.sum(x, peak, peak + 2 * Ofdm.FFT, 0, 0, 0).real / 2;
    start[0] = from[0] + offset + first - MARGIN;
    found[0] = Math.sqrt(best) > LEAST_SHARE * energy * Ofdm.FFT * Ofdm.CARRIERS ? 1 : 0;
  }

  /** A product, since a sum would also peak where only one of the two symbols fits. */
  private double both(int n) {
    return (double) powers[n] * powers[n + Ofdm.FFT];
  }
}
