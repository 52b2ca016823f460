package vrec.kernel.verify;

import java.util.List;
import java.util.Optional;
import vrec.frontend.model.Body;
import vrec.frontend.model.Loop;
import vrec.frontend.model.Result;
import vrec.frontend.source.Span;
import vrec.kernel.psm.Action;
import vrec.kernel.psm.Construct;
import vrec.kernel.psm.LoopShape;
import vrec.kernel.psm.Schedule;
import vrec.kernel.psm.Task;

/**
 * What is proved in one go: the System's tasks, one arm's, or those of all the lanes of a loop.
 *
 * @param owner empty for the System
 */
record Region(
    Body body, List<Schedule> lanes, Optional<Construct> owner, List<Result> results, Span span) {
  Optional<Loop> loop() {
    return owner.map(Construct::node).filter(Loop.class::isInstance).map(Loop.class::cast);
  }

  LoopShape shape() {
    return owner.map(Construct::shape).orElse(LoopShape.SINGLE);
  }

  boolean isDoWhile() {
    return loop().filter(loop -> loop.kind() == Loop.Kind.DO_WHILE).isPresent();
  }

  List<Task> tasks() {
    return lanes.stream().flatMap(lane -> lane.tasks().stream()).toList();
  }

  /** The counters of which each iteration has a copy. */
  List<Action.Seek> seeks() {
    return lanes.size() > 1 ? owner.orElseThrow().seeks() : List.of();
  }
}
