package vrec.kernel.place;

import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import vrec.hwdesc.Time;

/**
 * Lower bounds on the makespan of a problem, and the path lengths that they and the priorities come
 * from.
 */
public final class Bounds {
  private Bounds() {}

  /** For each job, the longest path from its start to the end, with that share of each transfer. */
  static long[] toEnd(Problem problem, long[] times, double transferShare) {
    long[] lengths = new long[problem.size()];
    for (int job = problem.size() - 1; job >= 0; job--) {
      int[] after = problem.after.jobs[job];
      for (int edge = 0; edge < after.length; edge++) {
        lengths[job] =
            Math.max(
                lengths[job],
                lengths[after[edge]]
                    + (long) (transferShare * (double) problem.after.transfers[job][edge]));
      }
      lengths[job] = Time.plus(Math.min(lengths[job], Time.FOREVER), times[job]);
    }
    return lengths;
  }

  /**
   * The greater of the critical path, and of the work that cannot start before some time or end
   * after one.
   */
  public static long of(Problem problem) {
    int size = problem.size();
    long[] least = IntStream.range(0, size).mapToLong(problem::leastTime).toArray();
    long[] tails = toEnd(problem, least, 0);
    long path = LongStream.of(tails).max().orElse(0);
    long[] heads = new long[size];
    for (int job = 0; job < size; job++) {
      tails[job] -= least[job];
      for (int earlier : problem.before.jobs[job]) {
        heads[job] = Math.max(heads[job], Time.plus(heads[earlier], least[earlier]));
      }
    }
    long bound =
        Math.max(
            path,
            Math.max(
                crowding(heads, tails, least, problem.machine.size()),
                crowding(tails, heads, least, problem.machine.size())));
    long unit = problem.granularity();
    return (bound + unit - 1) / unit * unit;
  }

  private static long crowding(long[] heads, long[] tails, long[] times, int threads) {
    long work = 0;
    long tail = Time.FOREVER;
    long bound = 0;
    for (int job :
        IntStream.range(0, heads.length)
            .boxed()
            .sorted(Comparator.comparingLong(index -> -heads[index]))
            .toList()) {
      work = Time.plus(work, times[job]);
      tail = Math.min(tail, tails[job]);
      bound =
          Math.max(bound, Time.plus(Time.plus(heads[job], tail), (work + threads - 1) / threads));
    }
    return bound;
  }
}
