package vrec.radio.wlan;

import jdk.incubator.vector.FloatVector;
import vrec.runtime.api.Simd;

/** {@link DetectSync} with the powers summed on the Vector API. */
public final class VectorDetectSync extends DetectSync {
  public VectorDetectSync() {}

  @Override
  void fold(float[] x) {
    for (int phase = 0; phase < Dsss.SYMBOL; phase += Simd.LANES) {
      foldVector(x, Math.min(phase, Dsss.SYMBOL - Simd.LANES));
    }
  }

  private void foldVector(float[] x, int phase) {
    FloatVector power = Simd.all(0);
    for (int at = phase; at < SIZE; at += Dsss.SYMBOL) {
      FloatVector real = Simd.load(x, at);
      FloatVector imag = Simd.load(x, SIZE + at);
      power = real.fma(real, imag.mul(imag)).add(Simd.exact(power));
    }
    Simd.exact(power).intoArray(powers, phase);
  }
}
