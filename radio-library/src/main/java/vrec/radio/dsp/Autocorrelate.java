package vrec.radio.dsp;

import java.util.Arrays;
import vrec.runtime.api.In;
import vrec.runtime.api.Out;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.Work;

/**
 * Z[w] = the correlation coefficient of X[n + Lag] with X[n], over the 2 × Hop samples n from w ×
 * Hop on. Each side's mean is removed first, so neither the level nor DC matters. It is 0 where the
 * signal is constant.
 */
@Primitive(
    summary = "How alike a signal is to itself Lag samples later, in Size overlapping windows.")
@Work(vector = "16 * $Hop * ($Size + 1)", scalar = "100 * $Size")
public class Autocorrelate {
  /**
   * Of each hop: the sums of both sides' parts, their power together, and their product's parts.
   */
  static final int SUMS = 7;

  /** A variance below this share of the power is the rounding of a constant. */
  private static final double LEAST_VARIANCE = 1e-5;

  final int hop;
  final int lag;
  final float[] sums;
  private final int size;

  public Autocorrelate(
      @Parameter(name = "Size") int size,
      @Parameter(name = "Hop") int hop,
      @Parameter(name = "Lag") int lag) {
    this.size = Require.positive("Size", size);
    this.hop = Require.positive("Hop", hop);
    this.lag = Require.positive("Lag", lag);
    sums = new float[SUMS * (size + 1)];
  }

  public final void run(
      @In(name = "X", size = "2 * ($Hop * ($Size + 1) + $Lag)") float[] x,
      @Out(name = "Z", size = "2 * $Size") float[] z) {
    for (int block = 0; block <= size; block++) {
      sum(x, block);
    }
    double share = 0.5 / hop;
    for (int w = 0; w < size; w++) {
      double a = window(w, 0);
      double b = window(w, 1);
      double c = window(w, 2);
      double d = window(w, 3);
      double variance = window(w, 4) - (a * a + b * b + c * c + d * d) * share;
      boolean varies = variance > LEAST_VARIANCE * window(w, 4);
      double scale = 2 / variance;
      z[w] = varies ? (float) ((window(w, 5) - (c * a + d * b) * share) * scale) : 0;
      z[size + w] = varies ? (float) ((window(w, 6) - (d * a - c * b) * share) * scale) : 0;
    }
  }

  private double window(int w, int sum) {
    return (double) sums[SUMS * w + sum] + sums[SUMS * (w + 1) + sum];
  }

  void sum(float[] x, int block) {
    int half = x.length / 2;
    int at = SUMS * block;
    Arrays.fill(sums, at, at + SUMS, 0);
    for (int n = block * hop; n < (block + 1) * hop; n++) {
      float a = x[n];
      float b = x[half + n];
      float c = x[n + lag];
      float d = x[half + n + lag];
      sums[at] += a;
      sums[at + 1] += b;
      sums[at + 2] += c;
      sums[at + 3] += d;
      sums[at + 4] += a * a + b * b + c * c + d * d;
      sums[at + 5] += c * a + d * b;
      sums[at + 6] += d * a - c * b;
    }
  }
}
