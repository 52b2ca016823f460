package vrec.radio.dsp;

import jdk.incubator.vector.FloatVector;
import vrec.runtime.api.Simd;

/** {@link MatchedFilter} on the Vector API. */
public final class VectorMatchedFilter extends MatchedFilter {
  public VectorMatchedFilter(int size, int length, float[] code, int spacing) {
    super(size, length, code, spacing);
  }

  @Override
  void filter(float[] x, float[] z) {
    int size = z.length / 2;
    if (size < Simd.LANES) {
      super.filter(x, z);
      return;
    }
    for (int n = 0; n < size; n += Simd.LANES) {
      filterVector(x, z, Math.min(n, size - Simd.LANES));
    }
  }

  private void filterVector(float[] x, float[] z, int n) {
    FloatVector real = Simd.all(0);
    FloatVector imag = real;
    int half = x.length / 2;
    for (int k = 0, at = n; k < code.length; k++, at += spacing) {
      FloatVector chip = Simd.all(code[k]);
      real = Simd.load(x, at).fma(chip, Simd.exact(real));
      imag = Simd.load(x, half + at).fma(chip, Simd.exact(imag));
    }
    Simd.exact(real).intoArray(z, n);
    Simd.exact(imag).intoArray(z, z.length / 2 + n);
  }
}
