package vrec.radio.dsp;

import java.util.Arrays;
import vrec.runtime.api.Elements;
import vrec.runtime.api.In;
import vrec.runtime.api.Out;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.ReadWrite;
import vrec.runtime.api.Work;

/**
 * Raises the rate by Factor: Z[n] = the sum over m of Pulse[n - m × Factor] × X[m], for a real
 * pulse and complex X. State holds the tails of earlier pulses, so the split into calls never
 * changes the result.
 */
@Primitive(summary = "Shapes each complex symbol with a pulse, at Factor samples to a symbol.")
@Work(vector = "3 * $Length * $Size", scalar = "4 * $Factor * $Size")
public final class Interpolate {
  private final int size;
  private final int factor;
  private final float[] pulse;
  private final float[] sums;

  public Interpolate(
      @Parameter(name = "Size") int size,
      @Parameter(name = "Factor") int factor,
      @Parameter(name = "Length") int length,
      @Parameter(name = "Pulse", size = "$Length") float[] pulse) {
    this.size = Require.positive("Size", size);
    this.factor = Require.within("Factor", factor, 1, 64);
    this.pulse = Elements.fill(new float[Require.positive("Length", length)], pulse);
    sums = new float[size * factor + length];
  }

  public void run(
      @In(name = "X", size = "2 * $Size") float[] x,
      @Out(name = "Z", size = "2 * $Size * $Factor") float[] z,
      @ReadWrite(name = "State", size = "2 * $Length") float[] tails) {
    int length = pulse.length;
    for (int part = 0; part < 2; part++) {
      System.arraycopy(tails, part * length, sums, 0, length);
      Arrays.fill(sums, length, sums.length, 0);
      for (int k = length - 1; k >= 0; k--) {
        for (int m = 0; m < size; m++) {
          sums[m * factor + k] += pulse[k] * x[part * size + m];
        }
      }
      System.arraycopy(sums, 0, z, part * size * factor, size * factor);
      System.arraycopy(sums, size * factor, tails, part * length, length);
    }
  }
}
