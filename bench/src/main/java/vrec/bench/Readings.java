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

  private final double[] sorted;

  <T> Readings(List<T> rounds, ToDoubleFunction<T> figure) {
    sorted = rounds.stream().mapToDouble(figure).sorted().toArray();
  }

  double median() {
    return sorted[sorted.length / 2];
  }

  double highest() {
    return sorted[sorted.length - 1];
  }

  /** The median, with the lowest and the highest. */
  String withRange() {
    return Lab.cell(median()) + " (" + Lab.cell(sorted[0]) + " to " + Lab.cell(highest()) + ")";
  }
}
