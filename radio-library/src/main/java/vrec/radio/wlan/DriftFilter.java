package vrec.radio.wlan;

/**
 * A Kalman filter for a value that drifts at a steady rate. Its state is five floats of a memory,
 * all zero at first.
 */
final class DriftFilter {
  static final int SIZE = 5;
  private static final int VALUE = 0;
  private static final int RATE = 1;
  private static final int VALUE_VARIANCE = 2;
  private static final int COVARIANCE = 3;
  private static final int RATE_VARIANCE = 4;

  private DriftFilter() {}

  static void start(float[] state, int at, float valueVariance, float rateVariance) {
    state[at + VALUE_VARIANCE] = valueVariance;
    state[at + RATE_VARIANCE] = rateVariance;
  }

  /**
   * Steps on, with that much new doubt in the value and in the rate, and returns the value
   * expected.
   */
  static float predict(float[] state, int at, float valueNoise, float rateNoise) {
    state[at + VALUE_VARIANCE] +=
        2 * state[at + COVARIANCE] + state[at + RATE_VARIANCE] + valueNoise;
    state[at + COVARIANCE] += state[at + RATE_VARIANCE];
    state[at + RATE_VARIANCE] += rateNoise;
    state[at + VALUE] += state[at + RATE];
    return state[at + VALUE];
  }

  /**
   * Takes in by how much a measurement of that variance missed the value expected, and returns the
   * value.
   */
  static float correct(float[] state, int at, float error, float variance) {
    float inverse = 1 / (state[at + VALUE_VARIANCE] + variance);
    float valueGain = state[at + VALUE_VARIANCE] * inverse;
    float rateGain = state[at + COVARIANCE] * inverse;
    state[at + RATE] += rateGain * error;
    state[at + RATE_VARIANCE] -= rateGain * state[at + COVARIANCE];
    state[at + COVARIANCE] *= 1 - valueGain;
    state[at + VALUE_VARIANCE] *= 1 - valueGain;
    state[at + VALUE] += valueGain * error;
    return state[at + VALUE];
  }
}
