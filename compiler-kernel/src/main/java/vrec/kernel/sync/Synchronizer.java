package vrec.kernel.sync;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import vrec.frontend.model.Access;
import vrec.frontend.model.Body;
import vrec.frontend.model.Loop;
import vrec.frontend.model.Model;
import vrec.frontend.model.Node;
import vrec.frontend.model.Variable;
import vrec.hwdesc.Platform;
import vrec.hwdesc.ThreadId;
import vrec.kernel.graph.IterationTies;
import vrec.kernel.plan.Plan;
import vrec.kernel.plan.Step;
import vrec.kernel.psm.Action;
import vrec.kernel.psm.Construct;
import vrec.kernel.psm.LoopShape;
import vrec.kernel.psm.Psm;
import vrec.kernel.psm.Schedule;

/**
 * Turns a plan into tasks, from the inside out. Within a body, a loop or branch counts as one task
 * on each of its threads, with the accesses of all that it runs there. It assumes that the plan's
 * order respects the dependencies, and guarantees that every conflicting pair is ordered.
 */
public final class Synchronizer {
  /** A construct, and what each of its parts uses of the variables around it. */
  record Built(Construct construct, Map<ThreadId, List<Access>> accesses) {}

  private final Platform platform;
  private final boolean sharesBuffers;
  private final Map<String, Integer> numbers = new HashMap<>();

  private Synchronizer(Platform platform, boolean sharesBuffers) {
    this.platform = platform;
    this.sharesBuffers = sharesBuffers;
  }

  public static Psm synchronize(Model model, Plan plan, Platform platform) {
    return new Psm(model, new Synchronizer(platform, true).once(model.body(), plan));
  }

  /** The tasks of a plan taken by itself, as far as they are needed to time it. */
  public static Schedule sketch(Body body, Plan plan, Platform platform) {
    return new Synchronizer(platform, false).once(body, plan);
  }

  /** The same for some steps, as if they were a whole model. */
  public static Schedule sketch(List<Step> steps, Platform platform) {
    Body alone = new Body(List.of(), steps.stream().map(Step::node).toList());
    return sketch(alone, new Plan(steps), platform);
  }

  private Schedule once(Body body, Plan plan) {
    Lane lane = new Lane(0, new ThreadId(0, 0));
    new LaneBuilder(this, body, Set.of(), lane).addSteps(plan);
    return finish(List.of(lane), Optional.empty(), LoopShape.SINGLE).get(0);
  }

  Action.Fire fire(Step.Call call) {
    List<Platform.Cost> costs =
        platform.costs(call.node().signature(), call.piece().size(), call.thread().module());
    Platform.Cost cost =
        costs.stream()
            .filter(
                candidate ->
                    call.implementation().equals(OptionalInt.of(candidate.implementation())))
            .findFirst()
            .orElse(costs.get(0));
    return new Action.Fire(call.node(), call.piece(), cost.implementation(), Map.of());
  }

  Built build(Step.Nest step) {
    List<Lane> lanes = new ArrayList<>();
    List<Schedule> inner = new ArrayList<>();
    if (step.node() instanceof Loop loop) {
      lanes.addAll(lanes(step, loop));
      inner.addAll(finish(lanes, Optional.of(loop), step.shape()));
    } else {
      for (int arm = 0; arm < step.inner().size(); arm++) {
        lanes.add(new Lane(0, step.lead()));
        expand(step, arm, lanes.get(arm), Map.of());
        // Two runs of a branch never overlap: the Select of one follows all parts of the other.
        inner.addAll(finish(List.of(lanes.get(arm)), Optional.empty(), LoopShape.SINGLE));
      }
    }
    Map<ThreadId, List<Access>> accesses = new HashMap<>();
    for (Lane lane : lanes) {
      for (Item item : lane.items()) {
        item.uses.stream()
            .filter(Item.Use::shared)
            .forEach(
                use ->
                    accesses
                        .computeIfAbsent(item.thread, unused -> new ArrayList<>())
                        .add(new Access((Variable) use.target(), use.writes())));
      }
    }
    accesses.replaceAll((thread, all) -> Access.merge(all));
    return new Built(
        new Construct(step.node(), step.shape(), step.threads().stream().sorted().toList(), inner),
        accesses);
  }

  private List<Lane> lanes(Step.Nest step, Loop loop) {
    boolean isDoWhile = loop.kind() == Loop.Kind.DO_WHILE;
    if (step.shape().lanes() == 1) {
      Lane lane = new Lane(0, step.lead());
      LaneBuilder builder = expand(step, 0, lane, Map.of());
      if (isDoWhile) {
        builder.addStopTests(loop, step.threads());
      }
      return List.of(lane);
    }
    IterationTies ties = IterationTies.of(loop);
    List<Lane> lanes = new ArrayList<>();
    for (Plan plan : step.inner()) {
      // The lead is a thread of the lane's own, if it has one, and no accelerator that the lanes
      // share.
      Set<ThreadId> others = step.inner().get(lanes.isEmpty() ? 1 : 0).threads();
      Lane lane =
          new Lane(
              lanes.size(),
              plan.threads().stream()
                  .min(Comparator.comparing(others::contains))
                  .orElse(step.lead()));
      LaneBuilder builder = expand(step, lane.index, lane, ties.counters());
      if (isDoWhile) {
        builder.addSharedStopTest(loop);
      }
      lanes.add(lane);
    }
    new Sections(loop, step.shape(), ties).insert(lanes, step.oneSection(), () -> name("turn"));
    return lanes;
  }

  private LaneBuilder expand(Step.Nest step, int index, Lane lane, Map<Variable, Long> counters) {
    Node node = step.node();
    LaneBuilder builder =
        new LaneBuilder(
                this, node.bodies().get(node instanceof Loop ? 0 : index), counters.keySet(), lane)
            .addSteps(step.inner().get(index));
    builder.addBeginning(counters, step.shape().lanes() == 1, node.label().span());
    builder.addResults(Construct.resultsOf(node, index), node.label().span());
    return builder;
  }

  private List<Schedule> finish(List<Lane> lanes, Optional<Loop> loop, LoopShape shape) {
    List<Item> items = lanes.stream().flatMap(lane -> lane.items().stream()).toList();
    // The lanes of a staged loop have one thread each, and their sections order all that they
    // share.
    if (!shape.isStaged()
        && items.stream().map(item -> item.thread).distinct().limit(2).count() > 1) {
      Dependencies.find(lanes, loop);
    }
    WaitPlanner order = new WaitPlanner(items, loop.isPresent());
    if (sharesBuffers) {
      lanes.forEach(
          lane -> BufferSharing.share(lane.items(), shape.isStaged(), order, () -> name("buffer")));
    }
    CounterTasks tasks = new CounterTasks(items, loop.isPresent(), () -> name("done"));
    return lanes.stream().map(lane -> tasks.schedule(lane.items())).toList();
  }

  private String name(String stem) {
    return stem + numbers.merge(stem, 1, Integer::sum);
  }
}
