package vrec.radio.dsp;

/**
 * Sine, cosine and argument to about 1e-5, several times as fast as Math's, and the same on every
 * machine.
 */
public final class Angles {
  private Angles() {}

  /** The same direction, between -π and π. */
  public static double wrap(double radians) {
    return radians - 2 * Math.PI * Math.rint(radians * (0.5 / Math.PI));
  }

  public static double sin(double radians) {
    double halfTurns = Math.rint(radians * (1 / Math.PI));
    double x = radians - Math.PI * halfTurns;
    double square = x * x;
    double fourth = square * square;
    double sine =
        x
            * (1
                - square * (1.0 / 6)
                + fourth
                    * (1.0 / 120
                        - square * (1.0 / 5040)
                        + fourth * (1.0 / 362880 - square * (1.0 / 39916800))));
    return sine * (1 - 2 * ((long) halfTurns & 1));
  }

  public static double cos(double radians) {
    return sin(radians + Math.PI / 2);
  }

  /** The argument of a complex number; 0 if it is zero or not finite. */
  public static double of(double real, double imag) {
    double across = Math.abs(real);
    double up = Math.abs(imag);
    double ratio = up < across ? up / across : across / up;
    double square = ratio * ratio;
    double acute =
        ratio
            * (0.99997726
                + square
                    * (-0.33262347
                        + square
                            * (0.19354346
                                + square
                                    * (-0.11643287 + square * (0.05265332 - square * 0.0117212)))));
    double angle = up < across ? acute : Math.PI / 2 - acute;
    return Double.isNaN(angle) ? 0 : Math.copySign(real < 0 ? Math.PI - angle : angle, imag);
  }
}
