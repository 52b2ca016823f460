package vrec.radio.wlan;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The constants of 802.11a/g. Its 52 carriers are numbered from 0 for -26 to 51 for +26. */
final class Ofdm {
  static final int FFT = 64;
  static final int PREFIX = 16;
  static final int SYMBOL = FFT + PREFIX;
  static final int CARRIERS = 52;
  static final int DATA_CARRIERS = 48;
  static final int SHORT_PERIOD = 16;

  /** From a frame's first sample to its first long symbol. */
  static final int LONG_START = 192;

  static final int SERVICE_BITS = 16;
  static final int TAIL_BITS = 6;
  static final int SCRAMBLER_PERIOD = 127;
  static final int[] PILOTS = {5, 19, 32, 46};
  static final int[] DATA =
      IntStream.range(0, CARRIERS)
          .filter(carrier -> Arrays.binarySearch(PILOTS, carrier) < 0)
          .toArray();

  /**
   * In units of 500 kbit/s, by the four rate bits of SIGNAL with the first in bit 0. A symbol
   * carries twice that many bits.
   */
  static final int[] RATES = {0, 0, 0, 0, 0, 0, 0, 0, 96, 48, 24, 12, 108, 72, 36, 18};

  /** Each carrier's frequency, from -26 to 26, and its bin of the FFT. */
  static final int[] FREQUENCIES = new int[CARRIERS];

  static final int[] BINS = new int[CARRIERS];

  private static final String LONG_SIGNS =
      "++--++-+-++++++--++-+-++++" + "+--++-+-+-----++--+-+-++++";

  /** The short symbols use every fourth carrier from -24 to 24. */
  private static final String SHORT_SIGNS = "+-+--+0--++++";

  /** What the scrambler gives from all ones. */
  private static final byte[] SEQUENCE = new byte[SCRAMBLER_PERIOD];

  static {
    for (int carrier = 0; carrier < CARRIERS; carrier++) {
      FREQUENCIES[carrier] = carrier - 26 + carrier / 26;
      BINS[carrier] = FREQUENCIES[carrier] & (FFT - 1);
    }
    for (int k = 0, register = 0x7F; k < SCRAMBLER_PERIOD; k++) {
      SEQUENCE[k] = (byte) (((register >> 3) ^ (register >> 6)) & 1);
      register = 2 * register + SEQUENCE[k];
    }
  }

  private Ofdm() {}

  static int longSign(int carrier) {
    return LONG_SIGNS.charAt(carrier) == '+' ? 1 : -1;
  }

  static int shortSign(int carrier) {
    return FREQUENCIES[carrier] % 4 != 0
        ? 0
        : SHORT_SIGNS.charAt(FREQUENCIES[carrier] / 4 + 6) == '+' ? 1 : -1;
  }

  static int scramblerBit(long index) {
    return SEQUENCE[Math.floorMod(index, SCRAMBLER_PERIOD)];
  }

  /** The value of one of the four pilots in a symbol; SIGNAL is symbol 0. */
  static int pilot(int pilot, long symbol) {
    return (1 - 2 * scramblerBit(symbol)) * (pilot == 3 ? -1 : 1);
  }

  static int dataBits(int length) {
    return SERVICE_BITS + 8 * length + TAIL_BITS;
  }

  static int symbols(int rate, int length) {
    return (dataBits(length) + 2 * rate - 1) / (2 * rate);
  }
}
