package vrec.radio.dsp;

/**
 * The fields of a carrier estimate. The sample at position n is corrected as (x - dc) × gain ×
 * exp(-j (phase + step × n)).
 */
public final class Carrier {
  public static final int DC_REAL = 0;
  public static final int DC_IMAG = 1;
  public static final int GAIN = 2;
  public static final int PHASE = 3;
  public static final int STEP = 4;

  /** The size of a port or memory that holds one. */
  public static final String SIZE = "5";

  private Carrier() {}

  /** With the gain that brings that mean power to 1. */
  public static void set(float[] carrier, double dcReal, double dcImag, double power, double step) {
    carrier[DC_REAL] = (float) dcReal;
    carrier[DC_IMAG] = (float) dcImag;
    carrier[GAIN] = power > 0 ? (float) (1 / Math.sqrt(power)) : 1;
    carrier[PHASE] = 0;
    carrier[STEP] = (float) step;
  }

  /** The signal's power in whole decibels against full scale. */
  public static long levelDb(float[] carrier) {
    return Math.round(-20 * Math.log10(carrier[GAIN]));
  }
}
