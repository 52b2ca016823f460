package vrec.radio.dsp;

import vrec.runtime.api.Elements;
import vrec.runtime.api.In;
import vrec.runtime.api.Out;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.Work;

/** Z[n × Length + k] = X[n] × Code[k], for complex symbols and a real code. */
@Primitive(summary = "Spreads each symbol with a code.")
@Work(scalar = "$Size * $Length")
public final class Spread {
  private final int size;
  private final float[] code;

  public Spread(
      @Parameter(name = "Size") int size,
      @Parameter(name = "Length") int length,
      @Parameter(name = "Code", size = "$Length") float[] code) {
    this.size = size;
    this.code = Elements.fill(new float[Require.positive("Length", length)], code);
  }

  public void run(
      @In(name = "X", size = "2 * $Size") float[] x,
      @Out(name = "Z", size = "2 * $Size * $Length") float[] z) {
    for (int k = 0; k < code.length; k++) {
      for (int n = 0, to = k; n < 2 * size; n++, to += code.length) {
        z[to] = x[n] * code[k];
      }
    }
  }
}
