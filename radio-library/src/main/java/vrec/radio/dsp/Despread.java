package vrec.radio.dsp;

import java.util.Arrays;
import vrec.runtime.api.Elements;
import vrec.runtime.api.In;
import vrec.runtime.api.Out;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.Work;

/** Z[n] = the mean over k of X[n × Length + k] × Code[k], for complex chips and a real code. */
@Primitive(summary = "Despreads chips to symbols.")
@Work(scalar = "2 * $Size * $Length")
public final class Despread {
  private final int size;
  private final float[] code;

  public Despread(
      @Parameter(name = "Size") int size,
      @Parameter(name = "Length") int length,
      @Parameter(name = "Code", size = "$Length") float[] code) {
    this.size = size;
    this.code = Elements.fill(new float[Require.positive("Length", length)], code);
  }

  public void run(
      @In(name = "X", size = "2 * $Size * $Length") float[] x,
      @Out(name = "Z", size = "2 * $Size") float[] z) {
    Arrays.fill(z, 0);
    for (int k = 0; k < code.length; k++) {
      float weight = code[k] / code.length;
      for (int n = 0, from = k; n < 2 * size; n++, from += code.length) {
        z[n] += x[from] * weight;
      }
    }
  }
}
