package vrec.radio.wlan;

import vrec.radio.dsp.Require;
import vrec.runtime.api.In;
import vrec.runtime.api.Out;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.Work;

/** Z = the 52 carriers of each spectrum of a batch, each times its gain. */
@Primitive(summary = "Equalizes the carriers of a batch of 802.11a symbols.")
@Work(vector = "520 * $Batch")
public class Equalize {
  final int batch;

  public Equalize(@Parameter(name = "Batch", value = "1") int batch) {
    this.batch = Require.positive("Batch", batch);
  }

  public final void run(
      @In(name = "X", size = "128 * $Batch") float[] x,
      @In(name = "Gains", size = "104") float[] gains,
      @Out(name = "Z", size = "104 * $Batch") float[] z) {
    equalize(x, gains, z, 0);
  }

  void equalize(float[] x, float[] gains, float[] z, int first) {
    for (int symbol = first; symbol < batch; symbol++) {
      for (int carrier = 0; carrier < Ofdm.CARRIERS; carrier++) {
        float a = x[Ofdm.BINS[carrier] * batch + symbol];
        float b = x[(Ofdm.FFT + Ofdm.BINS[carrier]) * batch + symbol];
        z[carrier * batch + symbol] = a * gains[carrier] - b * gains[Ofdm.CARRIERS + carrier];
        z[(Ofdm.CARRIERS + carrier) * batch + symbol] =
            a * gains[Ofdm.CARRIERS + carrier] + b * gains[carrier];
      }
    }
  }
}
