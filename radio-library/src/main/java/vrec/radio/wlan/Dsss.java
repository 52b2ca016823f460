package vrec.radio.wlan;

/** The constants of 802.11b, as sampled twice to a chip. */
final class Dsss {
  static final float[] BARKER = {1, -1, 1, 1, -1, 1, 1, 1, -1, -1, -1};
  static final int CHIPS = 11;

  /** Samples to a Barker symbol, and so to a microsecond. */
  static final int SYMBOL = 2 * CHIPS;

  static final int LONG_SFD = 0xF3A0;
  static final int SHORT_SFD = 0x05CF;

  /** Symbols up to the end of the SFD. */
  static final int LONG_PREAMBLE = 144;

  static final int SHORT_PREAMBLE = 72;

  /** The bit of SERVICE that says that LENGTH stands for a byte less, at 11 Mbit/s. */
  static final int LENGTH_EXTENSION = 0x80;

  private Dsss() {}

  /** The header's CRC over its first 32 bits. Both have the bit that is sent first in bit 0. */
  static int headerCrc(int fields) {
    int crc = 0xFFFF;
    for (int k = 0; k < 32; k++) {
      crc = (crc >>> 1) ^ (0x8408 & -((crc ^ (fields >>> k)) & 1));
    }
    return ~crc & 0xFFFF;
  }

  /** Whether that many units of 500 kbit/s are one of the four rates. */
  static boolean hasRate(long rate) {
    return rate == 2 || rate == 4 || rate == 11 || rate == 22;
  }
}
