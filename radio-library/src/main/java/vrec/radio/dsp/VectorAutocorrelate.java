package vrec.radio.dsp;

import jdk.incubator.vector.FloatVector;
import vrec.runtime.api.Simd;

/** {@link Autocorrelate} on the Vector API, where the hop is a whole number of vectors. */
public final class VectorAutocorrelate extends Autocorrelate {
  public VectorAutocorrelate(int size, int hop, int lag) {
    super(size, hop, lag);
  }

  @Override
  void sum(float[] x, int block) {
    if (hop % Simd.LANES != 0) {
      super.sum(x, block);
      return;
    }
    int half = x.length / 2;
    FloatVector earlyReal = Simd.all(0);
    FloatVector earlyImag = earlyReal;
    FloatVector lateReal = earlyReal;
    FloatVector lateImag = earlyReal;
    FloatVector power = earlyReal;
    FloatVector real = earlyReal;
    FloatVector imag = earlyReal;
    for (int n = block * hop; n < (block + 1) * hop; n += Simd.LANES) {
      FloatVector a = Simd.load(x, n);
      FloatVector b = Simd.load(x, half + n);
      FloatVector c = Simd.load(x, n + lag);
      FloatVector d = Simd.load(x, half + n + lag);
      earlyReal = a.add(Simd.exact(earlyReal));
      earlyImag = b.add(Simd.exact(earlyImag));
      lateReal = c.add(Simd.exact(lateReal));
      lateImag = d.add(Simd.exact(lateImag));
      power = a.fma(a, b.fma(b, c.fma(c, d.fma(d, Simd.exact(power)))));
      real = c.fma(a, d.fma(b, Simd.exact(real)));
      imag = d.fma(a, Simd.exact(imag)).sub(c.mul(b));
    }
    int at = SUMS * block;
    sums[at] = Simd.sum(earlyReal);
    sums[at + 1] = Simd.sum(earlyImag);
    sums[at + 2] = Simd.sum(lateReal);
    sums[at + 3] = Simd.sum(lateImag);
    sums[at + 4] = Simd.sum(power);
    sums[at + 5] = Simd.sum(real);
    sums[at + 6] = Simd.sum(imag);
  }
}
