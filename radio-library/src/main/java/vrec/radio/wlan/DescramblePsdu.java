package vrec.radio.wlan;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import vrec.radio.dsp.Require;
import vrec.runtime.api.Elements;
import vrec.runtime.api.In;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.ReadOnly;
import vrec.runtime.api.ReadWrite;
import vrec.runtime.api.Work;

/**
 * Psdu = the Length bytes that follow SERVICE in Data, descrambled. The first seven bits of SERVICE
 * were zeros, and so show where in its sequence the scrambler was.
 */
@Primitive(summary = "Descrambles the PSDU of an 802.11a frame.")
@Work(vector = "3 * $Expected", worst = "4095 / $Expected")
public final class DescramblePsdu {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final int SERVICE_BYTES = Ofdm.SERVICE_BITS / 8;

  /**
   * The sequence in bytes. Since 8 and 127 share no factor, it starts at each of its bits on some
   * byte.
   */
  private final byte[] sequence = new byte[Ofdm.SCRAMBLER_PERIOD + SERVICE_BYTES + Plcp.MAX_LENGTH];

  private final int[] starts = new int[128];

  public DescramblePsdu(@Parameter(name = "Expected", value = "4095") int expected) {
    Require.within("Expected", expected, 1, Plcp.MAX_LENGTH);
    for (int k = 0; k < 8 * Ofdm.SCRAMBLER_PERIOD; k++) {
      sequence[k >> 3] |= (byte) (Ofdm.scramblerBit(k) << (k & 7));
    }
    Elements.fill(sequence, Arrays.copyOf(sequence, Ofdm.SCRAMBLER_PERIOD));
    for (int k = 0; k < Ofdm.SCRAMBLER_PERIOD; k++) {
      starts[sequence[k] & 0x7F] = k;
    }
  }

  public void run(
      @In(name = "Length") int[] length,
      @ReadOnly(name = "Data", type = "T_UInt8", size = "4097") byte[] data,
      @ReadWrite(name = "Psdu", type = "T_UInt8", size = Plcp.MAX_LENGTH_TEXT) byte[] psdu) {
    int start = length[0] > 0 ? starts[data[0] & 0x7F] + SERVICE_BYTES : 0;
    int k = 0;
    for (; k <= length[0] - Long.BYTES; k += Long.BYTES) {
      LONGS.set(
          psdu,
          k,
          (long) LONGS.get(data, SERVICE_BYTES + k) ^ (long) LONGS.get(sequence, start + k));
    }
    for (; k < length[0]; k++) {
      psdu[k] = (byte) (data[SERVICE_BYTES + k] ^ sequence[start + k]);
    }
  }
}
