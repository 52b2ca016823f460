package vrec.radio.wlan;

import jdk.incubator.vector.FloatVector;
import vrec.runtime.api.Simd;

/** {@link Equalize} on the Vector API. */
public final class VectorEqualize extends Equalize {
  public VectorEqualize(int batch) {
    super(batch);
  }

  @Override
  void equalize(float[] x, float[] gains, float[] z, int first) {
    int symbol = 0;
    for (; symbol <= batch - Simd.LANES; symbol += Simd.LANES) {
      equalizeVectors(x, gains, z, symbol);
    }
    super.equalize(x, gains, z, symbol);
  }

  private void equalizeVectors(float[] x, float[] gains, float[] z, int symbol) {
    for (int carrier = 0; carrier < Ofdm.CARRIERS; carrier++) {
      FloatVector a = Simd.load(x, Ofdm.BINS[carrier] * batch + symbol);
      FloatVector b = Simd.load(x, (Ofdm.FFT + Ofdm.BINS[carrier]) * batch + symbol);
      FloatVector real = Simd.all(gains[carrier]);
      FloatVector imag = Simd.all(gains[Ofdm.CARRIERS + carrier]);
      a.mul(real).sub(b.mul(imag)).intoArray(z, carrier * batch + symbol);
      a.mul(imag).add(b.mul(real)).intoArray(z, (Ofdm.CARRIERS + carrier) * batch + symbol);
    }
  }
}
