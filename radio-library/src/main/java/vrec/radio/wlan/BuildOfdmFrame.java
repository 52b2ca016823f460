package vrec.radio.wlan;

import java.util.Arrays;
import vrec.runtime.api.Counter;
import vrec.runtime.api.In;
import vrec.runtime.api.Out;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.ReadOnly;
import vrec.runtime.api.ReadWrite;
import vrec.runtime.api.Work;

/**
 * Lays a frame out for 802.11a: the 24 bits of Signal, and in Data the scrambled SERVICE, PSDU,
 * tail and padding of so many Symbols. Rate is in units of 500 kbit/s, and 0 if there is no frame.
 * Seed is the scrambler's starting point, and changes with each frame.
 */
@Primitive(summary = "The SIGNAL field and the scrambled data bits of an 802.11a frame.")
@Work(scalar = "6 * 12000", worst = "4095 / 1500")
public final class BuildOfdmFrame {
  public BuildOfdmFrame() {}

  public void run(
      @In(name = "Plcp", size = Plcp.SIZE) long[] plcp,
      @Out(name = "Signal", type = "T_Bit", size = "24") byte[] signal,
      @Out(name = "Rate") int[] rate,
      @Out(name = "Symbols") int[] symbols,
      @ReadOnly(name = "Psdu", type = "T_UInt8", size = Plcp.MAX_LENGTH_TEXT) byte[] psdu,
      @ReadWrite(name = "Data", type = "T_Bit", size = "33000") byte[] data,
      @Counter(name = "Seed", count = "1") long seed) {
    int length = (int) plcp[Plcp.LENGTH];
    rate[0] = length == 0 ? 0 : (int) plcp[Plcp.RATE];
    symbols[0] = 0;
    int field = length == 0 ? 0 : rateBits(plcp) | length << 5;
    field |= (Integer.bitCount(field) & 1) << 17;
    for (int k = 0; k < signal.length; k++) {
      signal[k] = (byte) ((field >> k) & 1);
    }
    if (length > 0) {
      symbols[0] = Ofdm.symbols(rate[0], length);
      for (int k = 0; k < symbols[0] * 2 * rate[0]; k++) {
        int at = k - Ofdm.SERVICE_BITS;
        data[k] =
            (byte)
                (Ofdm.scramblerBit(seed + k)
                    ^ (at >= 0 && at < 8 * length ? (psdu[at >> 3] >> (at & 7)) & 1 : 0));
      }
      Arrays.fill(data, Ofdm.dataBits(length) - Ofdm.TAIL_BITS, Ofdm.dataBits(length), (byte) 0);
    }
  }

  private static int rateBits(long[] plcp) {
    for (int bits = 8; bits < Ofdm.RATES.length; bits++) {
      if (Ofdm.RATES[bits] == plcp[Plcp.RATE]) {
        return bits;
      }
    }
    throw Plcp.unknownRate(plcp, "802.11a", "6, 9, 12, 18, 24, 36, 48 and 54");
  }
}
