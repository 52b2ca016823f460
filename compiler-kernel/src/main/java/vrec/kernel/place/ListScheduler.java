package vrec.kernel.place;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * List scheduling with a few priority rules and limits on the threads, of which the best result
 * counts.
 */
public final class ListScheduler {
  private final Problem problem;
  private final long[] meanTimes;

  public ListScheduler(Problem problem) {
    this.problem = problem;
    meanTimes =
        IntStream.range(0, problem.size())
            .mapToLong(
                job ->
                    (long)
                        LongStream.of(problem.times[job])
                            .filter(time -> time != Problem.NEVER)
                            .asDoubleStream()
                            .average()
                            .orElse((double) problem.leastTime(job)))
            .toArray();
  }

  /** For a body whose threads have been chosen. */
  public Solution quick() {
    int size = problem.machine.size();
    long[] ranks = Bounds.toEnd(problem, meanTimes, 1);
    Solution best = new ListPass(problem, size, size).run(ranks);
    if (size > 1 && problem.hasTransfers()) {
      best =
          best.orBetter(new ListPass(problem, size, size).run(Bounds.toEnd(problem, meanTimes, 0)));
    }
    // A greedy pass gives the first loop every thread, though two side by side may do better.
    int widest =
        best.gangs.values().stream().mapToInt(gang -> gang.threads().size()).max().orElse(1);
    for (int width = widest / 2; width >= 1 && problem.size() > 1; width /= 2) {
      best = best.orBetter(new ListPass(problem, size, width).run(ranks));
    }
    return best;
  }

  /**
   * Also finds how few threads will do: synchronization can make fewer faster, and else they are
   * preferred.
   */
  public Solution thorough() {
    Solution best = quick();
    long[] ranks = Bounds.toEnd(problem, meanTimes, 1);
    int tooFew = 0;
    for (int limit = 1;
        limit < best.score.threads();
        limit = Math.min(2 * limit, (tooFew + best.score.threads() + 1) / 2)) {
      Solution fewer = new ListPass(problem, limit, limit).run(ranks);
      best = best.orBetter(fewer);
      tooFew = best.score.threads() > limit ? limit : tooFew;
    }
    return best;
  }

  /** One pass with priorities that are shaken at random. */
  public Solution shaken(Random random, int maxThreads) {
    double strength = random.nextDouble() * random.nextDouble();
    long[] times =
        LongStream.of(meanTimes)
            .map(time -> (long) ((double) time * (1 + strength * (2 * random.nextDouble() - 1))))
            .toArray();
    long[] ranks = Bounds.toEnd(problem, times, random.nextDouble());
    double ownWeight = 2 * random.nextDouble() * random.nextDouble();
    Arrays.setAll(ranks, job -> ranks[job] + (long) (ownWeight * (double) times[job]));
    return new ListPass(problem, maxThreads, 1 + random.nextInt(maxThreads)).run(ranks);
  }
}
