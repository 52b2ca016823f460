package vrec.kernel.place;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vrec.hwdesc.Time;

/**
 * Times an order and a mapping quickly, with the signals and waits that they will get. It is what
 * the searches steer by; the simulator has the last word. A gang counts as starting and ending on
 * all its threads at once.
 */
final class Evaluator {
  final long[] starts;
  final long[] ends;

  private final Problem problem;
  private final Machine machine;
  private final Solution.@Nullable Gang[] gangs;
  private final boolean free;
  private final long[] threadFree;
  private final int[] positions;

  /**
   * For each job, whether another waits for it; and for each edge into it, whether that is a wait.
   */
  private final boolean[] signals;

  private final boolean[][] waits;

  /** For each job and thread, the last position there that the job is known to follow. */
  private final int[] known;

  private final int[] lastOnThread;

  Evaluator(Problem problem, Map<Integer, Solution.Gang> gangs) {
    this.problem = problem;
    machine = problem.machine;
    free = machine.synchronizesFreely();
    int size = problem.size();
    this.gangs = new Solution.Gang[size];
    gangs.forEach((job, gang) -> this.gangs[job] = gang);
    starts = new long[size];
    ends = new long[size];
    positions = new int[size];
    signals = new boolean[size];
    waits =
        Stream.of(problem.before.jobs)
            .map(edges -> new boolean[edges.length])
            .toArray(boolean[][]::new);
    known = new int[Math.multiplyExact(size, machine.size())];
    threadFree = new long[machine.size()];
    lastOnThread = new int[machine.size()];
  }

  Solution.Score score(int[] order, int[] threads) {
    int waitCount = findWaits(order, threads);
    BitSet used = new BitSet();
    for (int job : order) {
      used.set(threads[job]);
      Optional.ofNullable(gangs[job]).ifPresent(gang -> gang.threads().forEach(used::set));
    }
    return new Solution.Score(time(order, threads), used.cardinality(), waitCount);
  }

  /** Cheaper than a score where synchronization is free. */
  long makespan(int[] order, int[] threads) {
    if (!free) {
      findWaits(order, threads);
    }
    return time(order, threads);
  }

  private int findWaits(int[] order, int[] threads) {
    int width = machine.size();
    int count = 0;
    Arrays.fill(lastOnThread, -1);
    for (int position = 0; position < order.length; position++) {
      int job = order[position];
      int own = job * width;
      positions[job] = position;
      signals[job] = false;
      if (lastOnThread[threads[job]] < 0) {
        Arrays.fill(known, own, own + width, -1);
      } else {
        System.arraycopy(known, lastOnThread[threads[job]] * width, known, own, width);
      }
      known[own + threads[job]] = position;
      lastOnThread[threads[job]] = job;
      int[] before = problem.before.jobs[job];
      Arrays.fill(waits[job], false);
      for (int edge = latestUnknown(before, threads, own);
          edge >= 0;
          edge = latestUnknown(before, threads, own)) {
        waits[job][edge] = true;
        signals[before[edge]] = true;
        count++;
        for (int thread = 0; thread < width; thread++) {
          known[own + thread] = Math.max(known[own + thread], known[before[edge] * width + thread]);
        }
      }
    }
    return count;
  }

  private int latestUnknown(int[] before, int[] threads, int own) {
    int latest = -1;
    for (int edge = 0; edge < before.length; edge++) {
      int position = positions[before[edge]];
      if (position > known[own + threads[before[edge]]]
          && (latest < 0 || position > positions[before[latest]])) {
        latest = edge;
      }
    }
    return latest;
  }

  private long time(int[] order, int[] threads) {
    Arrays.fill(threadFree, 0);
    long makespan = 0;
    for (int job : order) {
      int thread = threads[job];
      int module = machine.module(thread);
      int[] before = problem.before.jobs[job];
      long[] transfers = problem.before.transfers[job];
      long waited = threadFree[thread];
      long arrived = 0;
      for (int edge = 0; edge < before.length; edge++) {
        int earlier = before[edge];
        arrived =
            Math.max(
                arrived,
                ends[earlier] + (machine.module(threads[earlier]) == module ? 0 : transfers[edge]));
        if (!free && waits[job][edge]) {
          waited =
              Time.plus(
                  Math.max(waited, ends[earlier] + machine.signalTime(threads[earlier])),
                  machine.waitTime(thread));
        }
      }
      starts[job] = Math.min(Time.FOREVER, Math.max(waited, arrived));
      Solution.Gang gang = gangs[job];
      ends[job] =
          gang == null ? Time.plus(starts[job], problem.times[job][thread]) : runGang(job, gang);
      threadFree[thread] = ends[job] + (!free && signals[job] ? machine.signalTime(thread) : 0);
      makespan = Math.max(makespan, ends[job]);
    }
    return makespan;
  }

  private long runGang(int job, Solution.Gang gang) {
    for (int thread : gang.threads()) {
      starts[job] = Math.max(starts[job], threadFree[thread]);
    }
    long end = Time.plus(starts[job], gangTime(problem, job, gang.shape()));
    for (int thread : gang.threads()) {
      threadFree[thread] = end;
    }
    return end;
  }

  /** With the hand-overs between its other threads and the jobs around it. */
  static long gangTime(Problem problem, int job, Shape shape) {
    int sides =
        Math.min(1, problem.before.jobs[job].length) + Math.min(1, problem.after.jobs[job].length);
    return Time.plus(shape.time(), sides * problem.machine.leastHandOver());
  }
}
