package vrec.kernel.place;

import java.util.List;
import vrec.hwdesc.Platform;
import vrec.kernel.plan.Step;
import vrec.kernel.sync.Synchronizer;
import vrec.kernel.timing.Simulator;

/**
 * One way to run a loop or branch, on particular threads. Any others of the same kinds will do as
 * well.
 *
 * @param bodies how its bodies were placed, where a better placement may be sought; else empty
 */
public record Shape(Step.Nest step, long time, List<Solution> bodies) {
  /** Times a step by itself. */
  public static Shape timed(Step.Nest step, List<Solution> bodies, Platform platform) {
    return new Shape(
        step,
        Simulator.expected(platform).makespan(Synchronizer.sketch(List.of(step), platform)),
        bodies);
  }

  public int width() {
    return step.threads().size();
  }
}
