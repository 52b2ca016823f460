package vrec.kernel.schedule;

import java.util.List;
import java.util.Map;
import java.util.Set;
import vrec.frontend.model.Loop;
import vrec.frontend.model.Variable;
import vrec.hwdesc.Platform;
import vrec.hwdesc.ThreadId;
import vrec.kernel.plan.Plan;
import vrec.kernel.plan.Step;
import vrec.kernel.psm.LoopShape;
import vrec.kernel.sync.Synchronizer;

/**
 * How many iterations of a claimed loop may be under way. Iterations retire in order, so a lane
 * that falls that many behind stops all the others.
 */
final class SlotCount {
  /** Enough for iterations of uneven length. */
  private static final int LEAST_PER_LANE = 4;

  /**
   * An operating system takes a core away for milliseconds, in which another lane does dozens of
   * frames.
   */
  private static final int TIME_SHARED_PER_LANE = 64;

  /** Slots are used in rotation, and should stay in a cache. */
  private static final long MAX_BYTES_PER_LANE = 1 << 18;

  private SlotCount() {}

  /** For a copy of {@code lane}, which was planned for the first of {@code leads}, on each. */
  static int of(Loop loop, Plan lane, List<ThreadId> leads, Platform platform) {
    int least = LEAST_PER_LANE * leads.size();
    if (!platform.hardware().module(leads.get(0).module()).orElseThrow().isTimeShared()) {
      return least;
    }
    long affordable = MAX_BYTES_PER_LANE / Math.max(1, slotBytes(loop, lane, leads, platform));
    long wanted = Math.min(TIME_SHARED_PER_LANE, affordable) * leads.size();
    long usable = Math.min(LoopShape.MAX_COPIES, loop.iterations().most().orElse(Long.MAX_VALUE));
    return (int) Math.max(least, Math.min(wanted, usable));
  }

  /** What an iteration hands to its tail. Where that begins shows only once it is synchronized. */
  private static long slotBytes(Loop loop, Plan lane, List<ThreadId> leads, Platform platform) {
    List<Plan> twoLanes = List.of(lane, lane.moved(Map.of(leads.get(0), leads.get(1))));
    Step.Nest claimed = Step.Nest.of(loop, new LoopShape(2, 1, 2), false, twoLanes, leads.get(0));
    Set<Variable> locals = loop.body().locals();
    return Synchronizer.sketch(List.of(claimed), platform).constructs().get(0).outlasting().stream()
        .filter(locals::contains)
        .mapToLong(Variable::sizeBytes)
        .sum();
  }
}
