package vrec.kernel.schedule;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vrec.frontend.model.Block;
import vrec.frontend.model.Body;
import vrec.frontend.model.Branch;
import vrec.frontend.model.Loop;
import vrec.frontend.model.Node;
import vrec.frontend.model.Variable;
import vrec.hwdesc.Platform;
import vrec.hwdesc.ThreadId;
import vrec.hwdesc.Time;
import vrec.kernel.graph.DependencyGraph;
import vrec.kernel.graph.IterationTies;
import vrec.kernel.place.ListScheduler;
import vrec.kernel.place.Machine;
import vrec.kernel.place.Shape;
import vrec.kernel.plan.Plan;
import vrec.kernel.plan.Step;
import vrec.kernel.psm.LoopShape;
import vrec.kernel.psm.Piece;

/**
 * Tries every shape on ever more threads, times each in the simulator, and offers those that are
 * worth their threads.
 */
final class BestShapes extends ShapeSource {
  /** A wider or more intricate shape must take at most this share of a simpler one's time. */
  private static final double WORTHWHILE = 0.98;

  /** Expected times hide that iterations differ, which stalls every shape but the claimed one. */
  private static final double UNEVEN_HANDICAP = 1.25;

  private static final int MAX_PER_TURN = 256;

  /** A turn's data should stay in a cache. */
  private static final long MAX_TURN_BYTES = 1 << 19;

  private static final int MAX_ACCELERATOR_KINDS = 3;

  BestShapes(DependencyGraph graph, Machine machine, PeriodicPlacer periodic) {
    super(graph, machine, periodic);
  }

  @Override
  List<Shape> parallelShapes(Node node, List<Shape> serial) {
    List<Block> blocks = new Body(List.of(), List.of(node)).allBlocks();
    int mainKind = mainKind(blocks);
    List<ThreadId> accelerators =
        machine.kinds().stream()
            .filter(
                kind ->
                    kind != mainKind
                        && blocks.stream()
                            .anyMatch(block -> time(block, kind) < time(block, mainKind)))
            .map(kind -> machine.threadsOf(kind).get(0))
            .toList();
    Set<List<ThreadId>> helperSets = new LinkedHashSet<>(List.of(List.of(), accelerators));
    accelerators.stream()
        .limit(MAX_ACCELERATOR_KINDS)
        .forEach(accelerator -> helperSets.add(List.of(accelerator)));
    List<Shape> offered = new ArrayList<>();
    for (List<ThreadId> helpers : helperSets) {
      Optional<Lanes> lanes =
          node instanceof Loop loop && maxLanes(loop) > 1
              ? lanesOf(loop, machine.threadsOf(mainKind), helpers, blocks)
              : Optional.empty();
      List<ThreadId> candidates = candidates(mainKind, blocks, helpers);
      offer(node, serial, candidates, helpers, lanes, offered);
      if (lanes.isPresent()
          && helpers.stream().anyMatch(helper -> threadsLike(helper).size() > 1)) {
        offerOwnHelpers(lanes.get(), helpers, serial, offered);
      }
    }
    return offered;
  }

  private void offer(
      Node node,
      List<Shape> serial,
      List<ThreadId> candidates,
      List<ThreadId> helpers,
      Optional<Lanes> lanes,
      List<Shape> offered) {
    boolean uneven = lanes.isPresent() && lanes.get().uneven() && helpers.isEmpty();
    // An accelerator has no other use, so any gain is worth it.
    double worthwhile = helpers.isEmpty() ? WORTHWHILE : 1;
    ToDoubleFunction<Shape> cost =
        shape ->
            (double) shape.time()
                * (uneven && shape.width() > 1 && !shape.step().shape().isClaimed()
                    ? UNEVEN_HANDICAP
                    : 1);
    int failures = 0;
    for (int size = helpers.isEmpty() ? 2 : 1;
        size <= candidates.size() && failures < 3;
        size = nextSize(size, candidates.size())) {
      List<Shape> tried = new ArrayList<>();
      spread(node, Stream.concat(candidates.stream().limit(size), helpers.stream()).toList())
          .ifPresent(tried::add);
      if (lanes.isPresent() && size > 1) {
        tried.addAll(laneShapes(lanes.get(), size));
      }
      Optional<Shape> best =
          tried.stream()
              .filter(shape -> shape.width() > 1)
              .min(Comparator.comparingDouble(cost))
              .filter(
                  shape ->
                      serial.stream()
                              .allMatch(
                                  other ->
                                      (double) shape.time() < worthwhile * (double) other.time())
                          && offered.stream()
                              .allMatch(
                                  other ->
                                      other.width() > shape.width()
                                          || !kindsOf(shape).containsAll(kindsOf(other))
                                          || cost.applyAsDouble(shape)
                                              < (kindsOf(other).containsAll(kindsOf(shape))
                                                      ? WORTHWHILE
                                                      : 1)
                                                  * cost.applyAsDouble(other)));
      best.ifPresent(offered::add);
      failures = best.isPresent() ? 0 : failures + 1;
    }
  }

  /**
   * An accelerator with several threads, such as a device's queues, need not serve one lane after
   * another: they are dealt to the lanes.
   */
  private void offerOwnHelpers(
      Lanes lanes, List<ThreadId> helpers, List<Shape> serial, List<Shape> offered) {
    List<ThreadId> leads = lanes.leads();
    for (int size = 2; size <= leads.size(); size = nextSize(size, leads.size())) {
      List<Plan> copies = new ArrayList<>();
      for (int lane = 0; lane < size; lane++) {
        Map<ThreadId, ThreadId> moves = new HashMap<>(Map.of(leads.get(0), leads.get(lane)));
        for (ThreadId helper : helpers) {
          moves.put(helper, threadsLike(helper).get(lane % threadsLike(helper).size()));
        }
        copies.add(lanes.lane().moved(moves));
      }
      Shape shape = lanes(lanes.loop(), copies, leads.get(0), new LoopShape(size, 1, 0), false);
      if (Stream.concat(serial.stream(), offered.stream())
          .allMatch(
              other ->
                  other.width() > shape.width()
                      || (double) shape.time() < WORTHWHILE * (double) other.time())) {
        offered.add(shape);
      }
    }
  }

  private List<ThreadId> threadsLike(ThreadId thread) {
    return machine.threadsOf(machine.kindOf(thread));
  }

  private Set<Integer> kindsOf(Shape shape) {
    return shape.step().threads().stream().map(machine::kindOf).collect(Collectors.toSet());
  }

  /** 2, 3, 4, 6, 8, 12, 16 and so on, and last of all everything. */
  private static int nextSize(int size, int all) {
    return size == all
        ? all + 1
        : Math.min(all, size + Math.max(1, Integer.highestOneBit(size) / 2));
  }

  /**
   * The kind that can run the most blocks, and of those the one whose threads together get the most
   * done.
   */
  private int mainKind(List<Block> blocks) {
    return Collections.min(
        machine.kinds(),
        Comparator.<Integer>comparingLong(
                kind -> blocks.stream().filter(block -> time(block, kind) == Time.FOREVER).count())
            .thenComparingDouble(
                kind ->
                    blocks.stream()
                            .mapToDouble(block -> (double) (time(block, kind) % Time.FOREVER))
                            .sum()
                        / machine.threadsOf(kind).size()));
  }

  /** The main kind's threads, then any others that can run something. */
  private List<ThreadId> candidates(int mainKind, List<Block> blocks, List<ThreadId> helpers) {
    return Stream.concat(
            Stream.of(mainKind),
            machine.kinds().stream()
                .filter(
                    kind ->
                        kind != mainKind
                            && blocks.stream().anyMatch(block -> time(block, kind) < Time.FOREVER)))
        .flatMap(kind -> machine.threadsOf(kind).stream())
        .filter(thread -> !helpers.contains(thread))
        .toList();
  }

  private long time(Block block, int kind) {
    return machine.platform().costs(block.signature(), block.signature().length(), kind).stream()
        .mapToLong(Platform.Cost::time)
        .findFirst()
        .orElse(Time.FOREVER);
  }

  /** A lane as planned for the first of {@code leads}. Its helpers serve all lanes. */
  private record Lanes(Loop loop, Plan lane, List<ThreadId> leads, int sections, boolean uneven) {}

  private Optional<Lanes> lanesOf(
      Loop loop, List<ThreadId> leads, List<ThreadId> helpers, List<Block> blocks) {
    LaneOrder order = new LaneOrder(loop, IterationTies.of(loop), graph);
    boolean allTied =
        order.sections().size() == 1 && order.sections().get(0).size() == order.nodes().size();
    if (allTied || leads.size() < 2) {
      return Optional.empty();
    }
    boolean uneven =
        loop.body().allNodes().stream()
                .anyMatch(
                    node ->
                        node instanceof Branch
                            || (node instanceof Loop inner
                                && inner.kind() != Loop.Kind.CONSTANT_FOR))
            || blocks.stream()
                .flatMap(
                    block ->
                        machine
                            .platform()
                            .costs(
                                block.signature(),
                                block.signature().length(),
                                leads.get(0).module())
                            .stream())
                .anyMatch(cost -> cost.maxTime() > cost.time());
    Machine team = machine.only(Stream.concat(Stream.of(leads.get(0)), helpers.stream()).toList());
    return placer
        .placeWhole(loop.body(), team, problem -> new ListScheduler(problem).quick())
        .map(solution -> oneStagePerHelper(order.arrange(solution.plan()), order, leads.get(0)))
        .filter(lane -> lane.threads().size() == team.size())
        .map(
            lane ->
                new Lanes(
                    loop,
                    lane,
                    leads.subList(0, Math.min(leads.size(), maxLanes(loop))),
                    order.sections().size(),
                    uneven));
  }

  /**
   * A helper serves one lane after another. If it had work both in an ordered section and after it,
   * the next lane's section would wait for all of this lane; so the lead does that section's work
   * itself, where it can.
   */
  private Plan oneStagePerHelper(Plan lane, LaneOrder order, ThreadId lead) {
    Set<Node> tied = order.sections().stream().flatMap(List::stream).collect(Collectors.toSet());
    Set<ThreadId> busyLater = new HashSet<>();
    List<Step> steps = new ArrayList<>(lane.steps());
    for (int k = steps.size() - 1; k >= 0; k--) {
      Step step = steps.get(k);
      if (!tied.contains(step.node())) {
        step.threads().stream().filter(thread -> !thread.equals(lead)).forEach(busyLater::add);
      } else if (step.threads().stream().anyMatch(busyLater::contains)) {
        steps.set(k, serialStep(step.node(), lead).orElse(step));
      }
    }
    return new Plan(steps);
  }

  private Optional<Step> serialStep(Node node, ThreadId thread) {
    if (node instanceof Block block) {
      return time(block, thread.module()) == Time.FOREVER
          ? Optional.empty()
          : Optional.of(new Step.Call(block, Piece.whole(block), thread, OptionalInt.empty()));
    }
    return shapes(node).stream()
        .<Step>map(Shape::step)
        .filter(step -> step.threads().equals(List.of(thread)))
        .findFirst();
  }

  private List<Shape> laneShapes(Lanes lanes, int count) {
    List<Shape> shapes = new ArrayList<>();
    if (count > lanes.leads().size() && nextSize(lanes.leads().size(), count) < count) {
      return shapes;
    }
    Loop loop = lanes.loop();
    List<ThreadId> leads = lanes.leads().subList(0, Math.min(count, lanes.leads().size()));
    boolean ownThreads = lanes.lane().threads().size() == 1;
    if (ownThreads && lanes.uneven()) {
      int slots = SlotCount.of(loop, lanes.lane(), leads, machine.platform());
      shapes.add(lanes(loop, lanes.lane(), leads, 1, slots, false));
    }
    long bytes = Math.max(1, loop.body().locals().stream().mapToLong(Variable::sizeBytes).sum());
    long longestTurn =
        ownThreads && !IterationTies.isLive(loop)
            ? Math.min(
                Math.min(MAX_PER_TURN, MAX_TURN_BYTES / bytes),
                loop.iterations().expected() / leads.size())
            : 1;
    for (boolean oneSection : lanes.sections() > 1 ? List.of(false, true) : List.of(false)) {
      Shape best = lanes(loop, lanes.lane(), leads, 1, 0, oneSection);
      for (int perTurn = 2;
          perTurn <= longestTurn && best.step().shape().perTurn() == perTurn / 2;
          perTurn *= 2) {
        Shape longer = lanes(loop, lanes.lane(), leads, perTurn, 0, oneSection);
        best = (double) longer.time() < WORTHWHILE * (double) best.time() ? longer : best;
      }
      shapes.add(best);
    }
    return shapes;
  }
}
