package vrec.radio.dsp;

import vrec.runtime.api.Elements;
import vrec.runtime.api.In;
import vrec.runtime.api.Out;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.Work;

/** Z[n] = the sum over k of Code[k] × X[n + k × Spacing], for a real code and complex samples. */
@Primitive(summary = "Correlates complex samples with a real spreading code, at Size lags.")
@Work(vector = "3 * $Length * $Size")
public class MatchedFilter {
  final float[] code;
  final int spacing;

  public MatchedFilter(
      @Parameter(name = "Size") int size,
      @Parameter(name = "Length") int length,
      @Parameter(name = "Code", size = "$Length") float[] code,
      @Parameter(name = "Spacing", value = "1") int spacing) {
    Require.positive("Size", size);
    this.code = Elements.fill(new float[Require.positive("Length", length)], code);
    this.spacing = Require.within("Spacing", spacing, 1, 64);
  }

  public final void run(
      @In(name = "X", size = "2 * ($Size + $Length * $Spacing)") float[] x,
      @Out(name = "Z", size = "2 * $Size") float[] z) {
    filter(x, z);
  }

  void filter(float[] x, float[] z) {
    int size = z.length / 2;
    for (int n = 0; n < size; n++) {
      float real = 0;
      float imag = 0;
      for (int k = 0; k < code.length; k++) {
        real += code[k] * x[n + k * spacing];
        imag += code[k] * x[x.length / 2 + n + k * spacing];
      }
      z[n] = real;
      z[size + n] = imag;
    }
  }
}
