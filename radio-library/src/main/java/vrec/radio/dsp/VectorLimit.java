package vrec.radio.dsp;

import jdk.incubator.vector.FloatVector;
import vrec.runtime.api.Simd;

/** {@link Limit} on the Vector API. */
public final class VectorLimit extends Limit {
  public VectorLimit(int size) {
    super(size);
  }

  @Override
  void limit(float[] x, float[] z, int first) {
    int n = 0;
    for (; n <= size - Simd.LANES; n += Simd.LANES) {
      FloatVector real = Simd.load(x, n);
      FloatVector imag = Simd.load(x, size + n);
      FloatVector scale = Simd.all(1).div(real.abs().add(imag.abs()).add(Float.MIN_NORMAL));
      real.mul(scale).intoArray(z, n);
      imag.mul(scale).intoArray(z, size + n);
    }
    super.limit(x, z, n);
  }
}
