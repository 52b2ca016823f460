package vrec.radio.dsp;

/**
 * The Gray-coded square constellations of 802.11, with unit mean power: I bits first, and 1 on the
 * positive side.
 */
final class Qam {
  private Qam() {}

  static int bits(int bits) {
    return Require.oneOf("Bits", bits, 1, 2, 4, 6, 8);
  }

  /** The bits on each axis that is used. */
  static int perAxis(int bits) {
    return (bits + 1) / 2;
  }

  /** What a symbol is multiplied by for its levels to be ±1, ±3 and so on. */
  static float scale(int bits) {
    return bits == 1 ? 1 : (float) Math.sqrt(2.0 * ((1 << bits) - 1) / 3);
  }
}
