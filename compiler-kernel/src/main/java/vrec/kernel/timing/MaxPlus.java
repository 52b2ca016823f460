package vrec.kernel.timing;

import java.util.Arrays;
import vrec.hwdesc.Time;

/**
 * A time as a function of several start times: for each, how much later than it this one is at
 * least. Waiting is a maximum and working a sum, so a whole loop is a power of one round's matrix.
 */
final class MaxPlus {
  /** Does not depend on that start. */
  static final long NEVER = -1;

  private MaxPlus() {}

  static long[] never(int size) {
    long[] time = new long[size];
    Arrays.fill(time, NEVER);
    return time;
  }

  /** Row k is start k itself, as far as there are starts. */
  static long[][] identity(int rows, int starts) {
    long[][] matrix = new long[rows][];
    for (int k = 0; k < rows; k++) {
      matrix[k] = never(starts);
      if (k < starts) {
        matrix[k][k] = 0;
      }
    }
    return matrix;
  }

  /** Makes {@code time} no earlier than {@code delay} after {@code other}. */
  static void raise(long[] time, long[] other, long delay) {
    for (int k = 0; delay != NEVER && k < time.length; k++) {
      if (other[k] != NEVER) {
        time[k] = Math.max(time[k], Time.plus(other[k], delay));
      }
    }
  }

  /** The times that a matrix gives for these start times. */
  static long[][] apply(long[][] matrix, long[][] starts) {
    long[][] ends = new long[matrix.length][];
    for (int row = 0; row < matrix.length; row++) {
      ends[row] = never(starts[0].length);
      for (int k = 0; k < starts.length; k++) {
        raise(ends[row], starts[k], matrix[row][k]);
      }
    }
    return ends;
  }

  /** Applies a matrix {@code count} times, in about log2(count) steps. */
  static long[][] repeat(long[][] matrix, long count, long[][] starts) {
    long[][] power = matrix;
    long[][] times = starts;
    long left = count;
    // Squaring pays only while it saves more applications than it costs.
    for (; left > 2L * matrix.length / starts[0].length; left /= 2) {
      times = left % 2 == 1 ? apply(power, times) : times;
      power = apply(power, power);
    }
    for (; left > 0; left--) {
      times = apply(power, times);
    }
    return times;
  }
}
