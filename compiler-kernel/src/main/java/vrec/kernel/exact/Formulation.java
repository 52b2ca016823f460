package vrec.kernel.exact;

import static java.util.Objects.requireNonNull;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.IntVar;
import java.util.LinkedHashMap;
import java.util.Map;
import vrec.kernel.place.Problem;
import vrec.kernel.place.Solution;

/**
 * A window as a CP-SAT model. Times are counted in a unit that divides them all, or else are
 * rounded down, which keeps a bound true.
 */
abstract class Formulation {
  /** Longer horizons slow the solver, and risk overflow in its sums. */
  private static final long MAX_HORIZON = 1_000_000_000;

  final CpModel model = new CpModel();
  final Window window;
  final Problem problem;
  final long unit;
  final long horizon;
  final IntVar makespan;
  final Map<Integer, IntVar> starts = new LinkedHashMap<>();

  /** Solutions are sought from {@code bound} up to {@code limit}. */
  Formulation(Window window, long bound, long limit) {
    this.window = window;
    problem = window.problem;
    long exact = problem.granularity();
    unit = limit / exact <= MAX_HORIZON ? exact : limit / (MAX_HORIZON / 1000);
    horizon = limit / unit;
    makespan = model.newIntVar(unit == exact ? Math.min(horizon, bound / unit) : 0, horizon, "");
    for (int job : window.jobs()) {
      starts.put(job, model.newIntVar(0, horizon, ""));
    }
  }

  /** Anything past the horizon is as good as endless. */
  final long scaled(long time) {
    return Math.min(time / unit, horizon + 1);
  }

  final IntVar start(int job) {
    return requireNonNull(starts.get(job));
  }

  abstract Solution solution(CpSolver solver);
}
