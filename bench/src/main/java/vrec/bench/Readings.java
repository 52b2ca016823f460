package vrec.bench;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * One figure from each of several rounds. On a shared host a core's speed can halve for seconds at
 * a time. The best run of one thing and the best of another may then come from unlike moments, so a
 * ratio is taken within each round, and the median of those counts.
 */
final class Readings {
  /** Odd, so that the median is a reading. */
  static final int ROUNDS = 7;

  private static final double RISK_AT_EACH_END = 0.025;

  private final double[] sorted;

  <T> Readings(List<T> rounds, ToDoubleFunction<T> figure) {
    sorted = rounds.stream().mapToDouble(figure).sorted().toArray();
  }

  double median() {
    return sorted[sorted.length / 2];
  }

  double lowest() {
    return sorted[0];
  }

  double highest() {
    return sorted[sorted.length - 1];
  }

  /**
   * The median, with a confidence interval of at least 95 % that assumes no distribution. Of seven
   * readings, that is the lowest and the highest.
   */
  String withInterval() {
    int outside = outsideInterval(sorted.length);
    return "%s (%s to %s)"
        .formatted(
            Lab.cell(median()),
            Lab.cell(sorted[outside]),
            Lab.cell(sorted[sorted.length - 1 - outside]));
  }

  /** How many readings lie beyond each end. Each is under the true median as a coin falls heads. */
  private static int outsideInterval(int readings) {
    double exactly = Math.pow(0.5, readings);
    double atMost = exactly;
    for (int under = 1; ; under++) {
      exactly *= (double) (readings - under + 1) / under;
      atMost += exactly;
      if (atMost > RISK_AT_EACH_END) {
        return under - 1;
      }
    }
  }
}
