package vrec.radio.dsp;

/** Phases that are whole quarter turns, counted from 0 to 3. */
public final class Quadrants {
  private static final float[] COSINES = {1, 0, -1, 0};

  private Quadrants() {}

  public static float real(int quarters) {
    return COSINES[quarters & 3];
  }

  public static float imag(int quarters) {
    return COSINES[(quarters - 1) & 3];
  }

  /**
   * The nearest of the four, or of the two on the real axis. Sign bits decide, since a branch on
   * data would be mispredicted half the time.
   */
  public static int nearest(float real, float imag, boolean onlyReal) {
    float up = onlyReal ? 0 : imag;
    int belowFalling = Float.floatToRawIntBits(real + up) >>> 31;
    int aboveRising = Float.floatToRawIntBits(real + 0f - up) >>> 31;
    return 2 * belowFalling + (belowFalling ^ aboveRising);
  }
}
