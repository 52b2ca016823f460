package vrec.radio.wlan;

import java.util.Arrays;
import vrec.runtime.api.In;
import vrec.runtime.api.Out;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.ReadOnly;
import vrec.runtime.api.ReadWrite;
import vrec.runtime.api.Work;

/**
 * Lays a frame out for 802.11b, as the bytes of Ppdu: preamble, header and PSDU. At1 to At11 say
 * how many of them go at 1 Mbit/s, then at 2, at 5.5 and at 11. The preamble is short if the
 * packet's radiotap or the parameter Short asks for it, and the rate allows it.
 */
@Primitive(summary = "The preamble, header and PSDU of an 802.11b frame, as bytes.")
@Work(vector = "3000", scalar = "300")
public final class BuildDsssFrame {
  private static final int HEADER_BYTES = 6;
  private static final int LOCKED_CLOCKS = 0x04;
  private static final int LONG_SEED = 0b0011011;
  private static final int SHORT_SEED = 0b1101100;

  private final boolean prefersShort;

  public BuildDsssFrame(@Parameter(name = "Short", value = "false") boolean prefersShort) {
    this.prefersShort = prefersShort;
  }

  public void run(
      @In(name = "Plcp", size = Plcp.SIZE) long[] plcp,
      @Out(name = "At1") int[] at1,
      @Out(name = "At2") int[] at2,
      @Out(name = "At5") int[] at5,
      @Out(name = "At11") int[] at11,
      @Out(name = "Seed") int[] seed,
      @ReadOnly(name = "Psdu", type = "T_UInt8", size = Plcp.MAX_LENGTH_TEXT) byte[] psdu,
      @ReadWrite(name = "Ppdu", type = "T_UInt8", size = "4119") byte[] ppdu) {
    int length = (int) plcp[Plcp.LENGTH];
    int rate = (int) plcp[Plcp.RATE];
    at1[0] = at2[0] = at5[0] = at11[0] = seed[0] = 0;
    if (length == 0) {
      return;
    }
    if (!Dsss.hasRate(rate)) {
      throw Plcp.unknownRate(plcp, "802.11b", "1, 2, 5.5 and 11");
    }
    boolean isShort = rate > 2 && (prefersShort || plcp[Plcp.SHORT_PREAMBLE] != 0);
    int preamble = (isShort ? Dsss.SHORT_PREAMBLE : Dsss.LONG_PREAMBLE) / 8;
    int micros = (16 * length + rate - 1) / rate;
    int fields =
        5 * rate
            | (LOCKED_CLOCKS | (micros * rate / 16 > length ? Dsss.LENGTH_EXTENSION : 0)) << 8
            | micros << 16;
    long sfdAndHeader =
        (isShort ? Dsss.SHORT_SFD : Dsss.LONG_SFD)
            | Integer.toUnsignedLong(fields) << 16
            | (long) Dsss.headerCrc(fields) << 48;
    Arrays.fill(ppdu, 0, preamble, (byte) (isShort ? 0 : -1));
    for (int k = 0; k < Long.BYTES; k++) {
      ppdu[preamble - 2 + k] = (byte) (sfdAndHeader >> (8 * k));
    }
    System.arraycopy(psdu, 0, ppdu, preamble + HEADER_BYTES, length);
    at1[0] = preamble;
    (isShort ? at2 : at1)[0] += HEADER_BYTES;
    (rate == 2 ? at1 : rate == 4 ? at2 : rate == 11 ? at5 : at11)[0] += length;
    seed[0] = isShort ? SHORT_SEED : LONG_SEED;
  }
}
