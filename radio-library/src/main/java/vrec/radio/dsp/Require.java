package vrec.radio.dsp;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Refuses a primitive's parameter. The message starts with its name, which lets the compiler point
 * at it.
 */
public final class Require {
  /** Keeps working space, and products of sizes, within bounds. */
  public static final int LARGE = 1 << 22;

  private Require() {}

  public static int within(String parameter, int value, int least, int most) {
    that(
        value >= least && value <= most,
        parameter + " must be from " + least + " to " + most + ", but is " + value);
    return value;
  }

  public static int positive(String parameter, int value) {
    return within(parameter, value, 1, LARGE);
  }

  public static int oneOf(String parameter, int value, int... choices) {
    that(
        IntStream.of(choices).anyMatch(choice -> choice == value),
        parameter + " must be one of " + Arrays.toString(choices) + ", but is " + value);
    return value;
  }

  public static void that(boolean holds, String message) {
    if (!holds) {
      throw new IllegalArgumentException(message);
    }
  }
}
