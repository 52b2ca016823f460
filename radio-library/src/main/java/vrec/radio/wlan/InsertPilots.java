package vrec.radio.wlan;

import java.util.Arrays;
import vrec.runtime.api.Counter;
import vrec.runtime.api.In;
import vrec.runtime.api.Out;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.Work;

/**
 * Z = the 64 bins of an OFDM symbol, from its 48 data carriers. C counts the symbols, SIGNAL being
 * 0.
 */
@Primitive(summary = "Puts data and pilots on the carriers of an 802.11a symbol.")
@Work(scalar = "200")
public final class InsertPilots {
  public InsertPilots() {}

  public void run(
      @In(name = "X", size = "96") float[] x,
      @Out(name = "Z", size = "128") float[] z,
      @Counter(name = "C", count = "1") long symbol) {
    Arrays.fill(z, 0);
    for (int k = 0; k < Ofdm.DATA_CARRIERS; k++) {
      z[Ofdm.BINS[Ofdm.DATA[k]]] = x[k];
      z[Ofdm.FFT + Ofdm.BINS[Ofdm.DATA[k]]] = x[Ofdm.DATA_CARRIERS + k];
    }
    for (int pilot = 0; pilot < Ofdm.PILOTS.length; pilot++) {
      z[Ofdm.BINS[Ofdm.PILOTS[pilot]]] = Ofdm.pilot(pilot, symbol);
    }
  }
}
