package vrec.kernel.exact;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import vrec.hwdesc.Time;
import vrec.kernel.place.Machine;
import vrec.kernel.place.Problem;
import vrec.kernel.place.Solution;

/**
 * A stretch of a solution's jobs, in the order of their starts, to be placed anew. Earlier jobs
 * keep their times, and later ones their threads and order.
 */
final class Window {
  final Solution solution;
  final Problem problem;

  /** All jobs by their start, and each job's place in that. */
  final int[] sequence;

  final int[] places;
  final int from;
  final int to;

  /**
   * For each thread: when the earlier jobs leave it, and how long the later ones then need at
   * least.
   */
  final long[] threadReady;

  final long[] threadTail;

  /** For each later job, the longest path from its start to the end. */
  private final long[] tails;

  Window(Solution solution, int from, int to) {
    problem = solution.problem;
    int[] ranks = new int[problem.size()];
    IntStream.range(0, ranks.length).forEach(rank -> ranks[solution.order[rank]] = rank);
    this.solution =
        Solution.byTimes(
            problem,
            solution.starts,
            solution.ends,
            job -> ranks[job],
            solution.threads,
            solution.gangs);
    this.from = from;
    this.to = to;
    sequence = this.solution.order;
    places = new int[sequence.length];
    IntStream.range(0, sequence.length).forEach(place -> places[sequence[place]] = place);
    threadReady = new long[problem.machine.size()];
    threadTail = new long[problem.machine.size()];
    tails = new long[sequence.length];
    for (int place = 0; place < from; place++) {
      for (int thread : threadsOf(sequence[place])) {
        threadReady[thread] = this.solution.ends[sequence[place]];
      }
    }
    for (int place = sequence.length - 1; place >= to; place--) {
      int job = sequence[place];
      long after =
          Math.max(
              tail(job, solution.threads[job]),
              threadsOf(job).stream().mapToLong(thread -> threadTail[thread]).max().orElseThrow());
      tails[job] = Time.plus(after, this.solution.ends[job] - this.solution.starts[job]);
      threadsOf(job).forEach(thread -> threadTail[thread] = tails[job]);
    }
  }

  boolean isWhole() {
    return from == 0 && to == sequence.length;
  }

  boolean contains(int job) {
    return places[job] >= from && places[job] < to;
  }

  int[] jobs() {
    return Arrays.copyOfRange(sequence, from, to);
  }

  List<Integer> threadsOf(int job) {
    return solution.gangs.containsKey(job)
        ? solution.gangs.get(job).threads()
        : List.of(solution.threads[job]);
  }

  /** When the earlier jobs let a job start on a thread. */
  long release(int job, int thread) {
    return across(
        problem.before, job, thread, other -> places[other] < from ? solution.ends[other] : -1);
  }

  /** How long the later jobs need after a job ends on a thread. */
  long tail(int job, int thread) {
    return across(problem.after, job, thread, other -> places[other] >= to ? tails[other] : -1);
  }

  private long across(Problem.Edges edges, int job, int thread, IntToLongFunction outside) {
    Machine machine = problem.machine;
    long time = 0;
    for (int edge = 0; edge < edges.jobs[job].length; edge++) {
      int other = solution.threads[edges.jobs[job][edge]];
      long base = outside.applyAsLong(edges.jobs[job][edge]);
      long gap =
          other == thread
              ? 0
              : Math.max(
                  machine.leastHandOver(),
                  machine.module(other) == machine.module(thread) ? 0 : edges.transfers[job][edge]);
      time = base < 0 ? time : Math.max(time, Time.plus(base, gap));
    }
    return time;
  }

  /** The solution with the window's jobs at new times and on new threads. */
  Solution with(long[] starts, long[] ends, int[] threads) {
    int[] order = sequence.clone();
    Comparator<Integer> earlier =
        Comparator.<Integer>comparingLong(job -> starts[job])
            .thenComparingLong(job -> ends[job])
            .thenComparingInt(job -> job);
    System.arraycopy(
        IntStream.of(jobs()).boxed().sorted(earlier).mapToInt(job -> job).toArray(),
        0,
        order,
        from,
        to - from);
    return new Solution(problem, order, threads, solution.gangs);
  }
}
