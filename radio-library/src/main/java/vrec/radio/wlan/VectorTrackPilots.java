package vrec.radio.wlan;

import jdk.incubator.vector.FloatVector;
import vrec.runtime.api.Simd;

/** {@link TrackPilots} with the correction on the Vector API. */
public final class VectorTrackPilots extends TrackPilots {
  public VectorTrackPilots(int batch) {
    super(batch);
  }

  @Override
  void correct(float[] x, float[] z, int first) {
    int symbol = 0;
    for (; symbol <= batch - Simd.LANES; symbol += Simd.LANES) {
      correctVectors(x, z, symbol);
    }
    super.correct(x, z, symbol);
  }

  private void correctVectors(float[] x, float[] z, int symbol) {
    FloatVector real = Simd.load(rotors, symbol);
    FloatVector imag = Simd.load(rotors, batch + symbol);
    FloatVector stepReal = Simd.load(steps, symbol);
    FloatVector stepImag = Simd.load(steps, batch + symbol);
    for (int frequency = Ofdm.FREQUENCIES[0], k = 0; k < Ofdm.DATA_CARRIERS; frequency++) {
      if (frequency == Ofdm.FREQUENCIES[Ofdm.DATA[k]]) {
        FloatVector a = Simd.load(x, Ofdm.DATA[k] * batch + symbol);
        FloatVector b = Simd.load(x, (Ofdm.CARRIERS + Ofdm.DATA[k]) * batch + symbol);
        a.mul(Simd.exact(real)).sub(b.mul(Simd.exact(imag))).intoArray(z, k * batch + symbol);
        a.mul(Simd.exact(imag))
            .add(b.mul(Simd.exact(real)))
            .intoArray(z, (Ofdm.DATA_CARRIERS + k++) * batch + symbol);
      }
      FloatVector next = stepReal.mul(Simd.exact(real)).sub(stepImag.mul(Simd.exact(imag)));
      imag = stepImag.mul(Simd.exact(real)).add(stepReal.mul(Simd.exact(imag)));
      real = next;
    }
  }
}
