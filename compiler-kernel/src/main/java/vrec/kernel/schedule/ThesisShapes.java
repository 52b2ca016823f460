package vrec.kernel.schedule;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import vrec.frontend.model.Loop;
import vrec.frontend.model.Node;
import vrec.hwdesc.ThreadId;
import vrec.kernel.graph.DependencyGraph;
import vrec.kernel.graph.IterationTies;
import vrec.kernel.place.Machine;
import vrec.kernel.place.Shape;
import vrec.kernel.plan.Plan;
import vrec.kernel.plan.Step;
import vrec.kernel.psm.Builtin;
import vrec.kernel.sync.Synchronizer;
import vrec.kernel.timing.Simulator;

/**
 * The loops of section 8.5.1 of the thesis: iterations dealt one at a time, with one ordered
 * section, to n <= 2 + (i - s) / d threads.
 */
final class ThesisShapes extends ShapeSource {
  ThesisShapes(DependencyGraph graph, Machine machine, PeriodicPlacer periodic) {
    super(graph, machine, periodic);
  }

  @Override
  List<Shape> parallelShapes(Node node, List<Shape> serial) {
    if (serial.isEmpty()) {
      // The thesis has modules that can run everything; here none can.
      return spread(
              node, machine.kinds().stream().map(kind -> machine.threadsOf(kind).get(0)).toList())
          .stream()
          .toList();
    }
    if (!(node instanceof Loop loop)) {
      return List.of();
    }
    Step.Nest fastest = Collections.min(serial, Comparator.comparingLong(Shape::time)).step();
    LaneOrder order = new LaneOrder(loop, IterationTies.of(loop), graph);
    Plan lane = order.arrange(fastest.inner().get(0));
    List<Node> tied = order.sections().stream().flatMap(List::stream).toList();
    long dependent =
        tied.isEmpty()
            ? 0
            : time(
                lane.steps()
                    .subList(
                        order.nodes().indexOf(tied.get(0)),
                        order.nodes().indexOf(tied.get(tied.size() - 1)) + 1));
    long independent = time(lane.steps()) - dependent;
    int module = fastest.lead().module();
    long sync =
        machine.platform().overhead(Builtin.COND_WAIT.className(), module).time()
            + machine.platform().overhead(Builtin.COND_SIGNAL.className(), module).time();
    List<ThreadId> threads = machine.threadsOf(machine.kindOf(fastest.lead()));
    long count =
        Math.min(
            Math.min(threads.size(), maxLanes(loop)),
            dependent == 0 ? Long.MAX_VALUE : 2 + Math.floorDiv(independent - sync, dependent));
    return count < 2 || independent == 0
        ? List.of()
        : List.of(lanes(loop, lane, threads.subList(0, (int) count), 1, 0, true));
  }

  private long time(List<Step> steps) {
    return Simulator.expected(machine.platform())
        .makespan(Synchronizer.sketch(steps, machine.platform()));
  }
}
