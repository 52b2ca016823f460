package vrec.kernel.place;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import vrec.frontend.model.Block;
import vrec.hwdesc.ThreadId;
import vrec.kernel.plan.Plan;
import vrec.kernel.plan.Step;

/**
 * A thread for each job of a problem, and one order for all that respects the dependencies. Times
 * follow from those two.
 */
public final class Solution {
  /** A loop or branch on several threads, which stand in for its shape's own in their order. */
  public record Gang(Shape shape, List<Integer> threads) {}

  /**
   * What makes one solution better than another: its makespan, then fewer threads, then fewer
   * waits.
   */
  public record Score(long makespan, int threads, int waits) implements Comparable<Score> {
    @Override
    public int compareTo(Score other) {
      return makespan != other.makespan
          ? Long.compare(makespan, other.makespan)
          : threads != other.threads ? threads - other.threads : waits - other.waits;
    }
  }

  public final Problem problem;
  public final int[] order;

  /** By job; for a gang, its lead. */
  public final int[] threads;

  public final Map<Integer, Gang> gangs;
  public final long[] starts;
  public final long[] ends;
  public final Score score;

  public Solution(Problem problem, int[] order, int[] threads, Map<Integer, Gang> gangs) {
    this.problem = problem;
    this.order = order.clone();
    this.threads = threads.clone();
    this.gangs = gangs;
    Evaluator evaluator = new Evaluator(problem, gangs);
    score = evaluator.score(order, threads);
    starts = evaluator.starts;
    ends = evaluator.ends;
  }

  /**
   * Orders the jobs by their times. {@code rank} respects the dependencies, and decides between
   * jobs that take none.
   */
  public static Solution byTimes(
      Problem problem,
      long[] starts,
      long[] ends,
      IntUnaryOperator rank,
      int[] threads,
      Map<Integer, Gang> gangs) {
    Comparator<Integer> earlier =
        Comparator.<Integer>comparingLong(job -> starts[job])
            .thenComparingLong(job -> ends[job])
            .thenComparingInt(rank::applyAsInt);
    return new Solution(
        problem,
        IntStream.range(0, problem.size()).boxed().sorted(earlier).mapToInt(job -> job).toArray(),
        threads,
        gangs);
  }

  public long makespan() {
    return score.makespan();
  }

  /** This one, unless the other is strictly better. */
  public Solution orBetter(Solution other) {
    return other.score.compareTo(score) < 0 ? other : this;
  }

  public Plan plan() {
    return plan(shape -> shape);
  }

  /** {@code refine} may replace the shape of each gang by one on the same threads or fewer. */
  public Plan plan(UnaryOperator<Shape> refine) {
    return new Plan(IntStream.of(order).mapToObj(job -> step(job, refine)).toList());
  }

  private Step step(int index, UnaryOperator<Shape> refine) {
    Problem.Job job = problem.jobs.get(index);
    List<ThreadId> all = problem.machine.threads();
    if (job.node() instanceof Block block) {
      return new Step.Call(block, job.piece(), all.get(threads[index]), OptionalInt.empty());
    }
    Gang gang =
        gangs.containsKey(index)
            ? gangs.get(index)
            : new Gang(
                problem.serialShape(job, threads[index]).orElseThrow(), List.of(threads[index]));
    Map<ThreadId, ThreadId> moves = new HashMap<>();
    IntStream.range(0, gang.threads().size())
        .forEach(
            k -> moves.put(gang.shape().step().threads().get(k), all.get(gang.threads().get(k))));
    return refine.apply(gang.shape()).step().moved(moves);
  }
}
