package vrec.kernel.schedule;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import vrec.frontend.model.Loop;
import vrec.kernel.exact.PeriodicFormulation;
import vrec.kernel.exact.SolverLibraries;
import vrec.kernel.place.Machine;
import vrec.kernel.place.PeriodicPass;
import vrec.kernel.place.PeriodicProblem;
import vrec.kernel.place.Problem;
import vrec.kernel.place.Shape;
import vrec.kernel.plan.Step;
import vrec.kernel.psm.LoopShape;
import vrec.kernel.psm.Schedule;
import vrec.kernel.sync.Synchronizer;
import vrec.kernel.timing.PeriodTimes;

/**
 * Gives a periodic loop its one shape: the placement with the most slack in the worst case, fitting
 * or not.
 */
final class PeriodicPlacer {
  /** A placement on more threads must gain this share of the period in slack. */
  private static final int WORTHWHILE_PART = 50;

  /** Jobs that the shaken passes may place between them. */
  private static final int SHAKEN_JOBS = 5000;

  private static final int MAX_SHAKEN_PASSES = 40;

  private record Trial(Step.Nest step, PeriodTimes times) {}

  /** The loops that were shown to fit in no way on the machine. */
  final Set<Loop> hopeless = new HashSet<>();

  private final Machine machine;
  private final SolverLibraries libraries;
  private final double solverSeconds;

  PeriodicPlacer(Machine machine, SolverLibraries libraries, double solverSeconds) {
    this.machine = machine;
    this.libraries = libraries;
    this.solverSeconds = solverSeconds;
  }

  /** Empty if a loop or branch in it can run on no single thread. */
  Optional<Shape> place(Loop loop, Problem graph) {
    PeriodicProblem problem = new PeriodicProblem(graph, loop.pace().period().orElseThrow());
    if (!problem.isFeasible()) {
      return Optional.empty();
    }
    PeriodicPass pass = new PeriodicPass(problem);
    Trial best = trial(loop, problem, pass.run(1, job -> 0));
    for (int threads = 1;
        threads < 2 * Math.min(machine.size(), problem.size());
        threads += Math.max(1, threads / 2)) {
      for (double urgency : new double[] {0, 0.5, 1}) {
        best = better(best, trial(loop, problem, pass.run(threads, job -> urgency)));
      }
    }
    boolean ruledOut = problem.isHopeless();
    Random random = new Random(1);
    for (int k = 0;
        !ruledOut
            && !best.times().fits()
            && k < Math.min(MAX_SHAKEN_PASSES, SHAKEN_JOBS / problem.size());
        k++) {
      best =
          better(
              best,
              trial(
                  loop,
                  problem,
                  pass.run(1 + random.nextInt(machine.size()), job -> random.nextDouble())));
    }
    for (boolean padded : machine.synchronizesFreely() ? List.of(false) : List.of(false, true)) {
      if (!ruledOut && !best.times().fits()) {
        PeriodicFormulation.Answer answer =
            PeriodicFormulation.solve(problem, padded, solverSeconds / 2, libraries);
        ruledOut = answer.ruledOut() && !padded && graph.isFlat();
        best =
            answer.placement().isPresent()
                ? better(best, trial(loop, problem, answer.placement().get()))
                : best;
      }
    }
    if (ruledOut) {
      hopeless.add(loop);
    }
    return Optional.of(Shape.timed(best.step(), List.of(), machine.platform()));
  }

  private Trial trial(Loop loop, PeriodicProblem problem, PeriodicProblem.Placement placement) {
    Step.Nest step =
        Step.Nest.of(
            loop,
            LoopShape.SINGLE,
            false,
            List.of(problem.plan(placement)),
            machine.threads().get(0));
    Schedule sketch = Synchronizer.sketch(List.of(step), machine.platform());
    return new Trial(step, PeriodTimes.of(sketch.constructs().get(0), machine.platform()));
  }

  private static Trial better(Trial best, Trial other) {
    boolean wider = other.step().threads().size() > best.step().threads().size();
    long needed = wider && best.times().fits() ? best.times().period() / WORTHWHILE_PART : 0;
    return other.times().merit() > best.times().merit() + needed ? other : best;
  }
}
