package vrec.radio.dsp;

import vrec.runtime.api.In;
import vrec.runtime.api.Out;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.Work;

/** Z = Gain × the last Prefix elements of X, then all of X. */
@Primitive(summary = "Puts the cyclic prefix before an OFDM symbol, and scales it.")
@Work(vector = "4 * ($Size + $Prefix)")
public final class AddPrefix {
  private final int size;
  private final int prefix;
  private final float gain;

  public AddPrefix(
      @Parameter(name = "Size") int size,
      @Parameter(name = "Prefix") int prefix,
      @Parameter(name = "Gain", value = "1") float gain) {
    this.size = Require.positive("Size", size);
    this.prefix = Require.within("Prefix", prefix, 0, size);
    this.gain = gain;
  }

  public void run(
      @In(name = "X", size = "2 * $Size") float[] x,
      @Out(name = "Z", size = "2 * ($Prefix + $Size)") float[] z) {
    for (int n = 0; n < prefix + size; n++) {
      int from = n < prefix ? size - prefix + n : n - prefix;
      z[n] = gain * x[from];
      z[prefix + size + n] = gain * x[size + from];
    }
  }
}
