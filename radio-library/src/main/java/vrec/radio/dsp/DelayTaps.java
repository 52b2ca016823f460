package vrec.radio.dsp;

import java.util.Arrays;
import vrec.runtime.api.In;
import vrec.runtime.api.Out;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.ReadOnly;
import vrec.runtime.api.Work;

/**
 * Z = the taps X, made to look 4 + Timing[0] samples further ahead by a windowed sinc. Timing[0]
 * lies between -0.5 and 0.5.
 */
@Primitive(summary = "Shifts a filter's taps by a fraction of a sample, which makes them 8 longer.")
@Work(vector = "32 * $Taps")
public final class DelayTaps {
  private static final int SPAN = 9;
  private static final int FRACTIONS = 64;

  private final int taps;
  private final float[] kernels = new float[(FRACTIONS + 1) * SPAN];

  public DelayTaps(@Parameter(name = "Taps") int taps) {
    this.taps = Require.positive("Taps", taps);
    for (int k = 0; k < kernels.length; k++) {
      int fraction = k / SPAN;
      double angle = Math.PI * (k % SPAN - 3.5 - (double) fraction / FRACTIONS);
      kernels[k] =
          (float)
              (angle == 0
                  ? 1
                  : StrictMath.sin(angle) / angle * (0.54 + 0.46 * StrictMath.cos(angle / 5)));
    }
  }

  public void run(
      @In(name = "X", size = "2 * $Taps") float[] x,
      @Out(name = "Z", size = "2 * ($Taps + 8)") float[] z,
      @ReadOnly(name = "Timing") float[] timing) {
    int kernel =
        SPAN * Math.max(0, Math.min(FRACTIONS, Math.round((timing[0] + 0.5f) * FRACTIONS)));
    Arrays.fill(z, 0);
    for (int shift = 0; shift < SPAN; shift++) {
      float weight = kernels[kernel + shift];
      for (int k = 0; k < taps; k++) {
        z[shift + k] += weight * x[k];
        z[z.length / 2 + shift + k] += weight * x[taps + k];
      }
    }
  }
}
