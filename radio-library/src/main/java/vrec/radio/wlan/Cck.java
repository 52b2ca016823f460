package vrec.radio.wlan;

import vrec.radio.dsp.Require;

/** The code words of CCK. A word's number is its bits after the first two, the earliest highest. */
final class Cck {
  static final int CHIPS = 8;

  private Cck() {}

  static int bits(int bits) {
    return Require.oneOf("Bits", bits, 4, 8);
  }

  /** φ2, φ3 and φ4 of a word, in quarter turns, as the three digits of a number to base 4. */
  static int phases(int bits, int word) {
    return bits == 8 ? word : (word & 2) << 4 | 1 << 4 | (word & 1) << 1;
  }

  /** A chip's phase beyond φ1, in quarter turns. */
  static int chip(int phases, int chip) {
    return (((chip & 1) == 0 ? phases >> 4 : 0)
            + ((chip & 2) == 0 ? phases >> 2 : 0)
            + ((chip & 4) == 0 ? phases : 0)
            + (chip == 3 || chip == 6 ? 2 : 0))
        & 3;
  }
}
