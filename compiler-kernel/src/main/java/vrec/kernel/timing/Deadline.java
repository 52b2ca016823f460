package vrec.kernel.timing;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import vrec.frontend.model.Keywords;
import vrec.frontend.model.Loop;
import vrec.frontend.model.Node;
import vrec.frontend.source.Code;
import vrec.frontend.source.Diagnostics;
import vrec.frontend.source.Mistake;
import vrec.hwdesc.Platform;
import vrec.hwdesc.Time;
import vrec.kernel.psm.Psm;

/** Checks that the worst case of a PSM fits in a given time. */
public final class Deadline {
  private static final int NAMED_TASKS = 6;

  private Deadline() {}

  /** Returns the worst-case makespan. */
  public static long check(Psm psm, Platform platform, long deadline) {
    Diagnostics diagnostics = new Diagnostics();
    for (Node node : psm.model().body().allNodes()) {
      if (node instanceof Loop loop && loop.iterations().most().isEmpty()) {
        diagnostics.report(
            Code.UNBOUNDED_LOOP,
            loop.label().span(),
            "the loop '" + loop.name() + "' has no greatest count, so no deadline can be proved",
            "give it the parameter " + Keywords.MAX_ITERATIONS);
      }
    }
    diagnostics.failIfErrors();
    Timeline timeline = new Timeline(psm.schedule(), Simulator.worstCase(platform));
    if (timeline.makespan() <= deadline) {
      return timeline.makespan();
    }
    List<Timeline.Event> longest =
        timeline.criticalPath().stream()
            .filter(event -> !event.task().action().synchronizes())
            .sorted(Comparator.comparingLong(event -> event.start() - event.end()))
            .limit(NAMED_TASKS)
            .toList();
    String path =
        timeline.criticalPath().stream()
            .filter(longest::contains)
            .map(event -> event.task().cite() + " " + Time.show(event.end() - event.start()))
            .collect(Collectors.joining(" > "));
    throw new Mistake(
        Code.DEADLINE,
        longest.get(0).task().span(),
        "the worst case takes "
            + Time.show(timeline.makespan())
            + ", "
            + Time.show(timeline.makespan() - deadline)
            + " past the deadline of "
            + Time.show(deadline)
            + "; the longest tasks on its critical path are "
            + path,
        "shorten that path, lower a " + Keywords.MAX_ITERATIONS + ", or allow more threads");
  }
}
