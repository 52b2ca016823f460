package vrec.kernel.exact;

import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.LinearExpr;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vrec.kernel.place.Solution;

/**
 * Where it makes no difference which thread a job gets, the threads are one resource, and no
 * mapping has to be searched.
 */
final class UniformFormulation extends Formulation {
  UniformFormulation(Window window, long bound, long limit) {
    super(window, bound, limit);
    CumulativeConstraint threads = model.addCumulative(problem.machine.size());
    starts.forEach(
        (job, start) -> {
          long time = scaled(problem.times[job][0]);
          threads.addDemand(model.newFixedSizeIntervalVar(start, time, ""), 1);
          model.addGreaterOrEqual(makespan, LinearExpr.affine(start, 1, time));
          for (int later : problem.after.jobs[job]) {
            model.addGreaterOrEqual(start(later), LinearExpr.affine(start, 1, time));
          }
          model.addHint(start, Math.min(horizon, scaled(window.solution.starts[job])));
        });
    model.minimize(makespan);
  }

  /**
   * A job that takes no time may lie inside another's, and must not be put behind it; so such jobs
   * need the general model.
   */
  static boolean suits(Window window) {
    return window.isWhole()
        && window.solution.gangs.isEmpty()
        && window.problem.isUniform()
        && Stream.of(window.problem.times).allMatch(times -> times[0] > 0);
  }

  @Override
  Solution solution(CpSolver solver) {
    long[] begins =
        IntStream.range(0, problem.size()).mapToLong(job -> solver.value(start(job))).toArray();
    long[] ends =
        IntStream.range(0, problem.size())
            .mapToLong(job -> begins[job] + scaled(problem.times[job][0]))
            .toArray();
    long[] free = new long[problem.machine.size()];
    int[] threads = new int[problem.size()];
    for (int job :
        IntStream.range(0, problem.size())
            .boxed()
            .sorted(Comparator.comparingLong(index -> begins[index]))
            .toList()) {
      threads[job] =
          IntStream.range(0, free.length)
              .filter(thread -> free[thread] <= begins[job])
              .findFirst()
              .orElse(0);
      free[threads[job]] = ends[job];
    }
    return window.with(begins, ends, threads);
  }
}
