package vrec.kernel.sync;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import vrec.frontend.model.Body;
import vrec.frontend.model.Branch;
import vrec.frontend.model.Loop;
import vrec.frontend.model.Node;
import vrec.frontend.model.Result;
import vrec.frontend.model.Variable;
import vrec.frontend.source.Span;
import vrec.hwdesc.ThreadId;
import vrec.kernel.plan.Plan;
import vrec.kernel.plan.Step;
import vrec.kernel.psm.Action;
import vrec.kernel.psm.Construct;
import vrec.kernel.psm.Piece;

/**
 * Expands a plan into items, adding the tasks that initialise memories, steer loops and branches,
 * and hand results out.
 */
final class LaneBuilder {
  private final Synchronizer synchronizer;
  private final Body body;
  private final Set<Variable> locals;
  private final Lane lane;
  private final Map<Node, List<List<Item>>> groupsOf = new HashMap<>();

  /** {@code counters} are those of which each iteration gets its own copy. */
  LaneBuilder(Synchronizer synchronizer, Body body, Set<Variable> counters, Lane lane) {
    this.synchronizer = synchronizer;
    this.body = body;
    this.lane = lane;
    locals = body.locals();
    locals.addAll(counters);
  }

  LaneBuilder addSteps(Plan plan) {
    for (Step step : plan.steps()) {
      if (step instanceof Step.Call call) {
        List<Item.Use> uses =
            call.node().accesses().stream()
                .map(
                    access ->
                        use(
                            access.variable(),
                            access.writes(),
                            call.piece().shareOf(call.node(), access.variable())))
                .toList();
        Item item =
            new Item(
                call.thread(),
                lane.index,
                synchronizer.fire(call),
                call.node().label().span(),
                uses);
        groupsOf
            .computeIfAbsent(call.node(), unused -> List.of(new ArrayList<>(1)))
            .get(0)
            .add(item);
        lane.units.add(List.of(item));
      } else {
        List<List<Item>> groups = nest((Step.Nest) step);
        groupsOf.put(step.node(), groups);
        lane.units.add(groups.stream().flatMap(List::stream).toList());
      }
    }
    body.nodes().forEach(node -> lane.groups.addAll(groupsOf.getOrDefault(node, List.of())));
    return this;
  }

  private List<List<Item>> nest(Step.Nest step) {
    Synchronizer.Built built = synchronizer.build(step);
    Construct construct = built.construct();
    Node node = step.node();
    boolean hasState = node instanceof Branch || construct.hasLoopState();
    List<Item> parts = new ArrayList<>();
    for (ThreadId thread : construct.threads()) {
      List<Item.Use> uses = new ArrayList<>();
      built
          .accesses()
          .getOrDefault(thread, List.of())
          .forEach(access -> uses.add(use(access.variable(), access.writes(), Piece.WHOLE)));
      if (hasState) {
        uses.add(
            state(
                node,
                construct.shape().lanes() > 1
                    && (construct.shape().isClaimed()
                        || ((Loop) node).kind() == Loop.Kind.DO_WHILE)));
      }
      parts.add(
          new Item(thread, lane.index, new Action.Part(construct), node.label().span(), uses));
    }
    if (node instanceof Branch branch) {
      return List.of(
          around(step, new Action.Select(branch), state(node, true)),
          parts,
          around(step, new Action.EndSelect(branch), state(node, false)));
    }
    Loop loop = (Loop) node;
    List<List<Item>> groups = new ArrayList<>();
    if (loop.kind() == Loop.Kind.DYNAMIC_FOR || loop.iterations().expected() == 0) {
      loop.outputs().forEach(output -> groups.add(around(step, new Action.Init(output))));
    }
    if (hasState) {
      groups.add(around(step, new Action.StartLoop(loop), state(node, true)));
    }
    groups.add(parts);
    for (Action.Seek seek : construct.seeks()) {
      groups.add(
          loop.kind() == Loop.Kind.CONSTANT_FOR
              ? around(
                  step,
                  new Action.Advance(
                      loop, seek.counter(), seek.stride() * loop.iterations().expected()))
              : around(
                  step,
                  new Action.Advance(loop, seek.counter(), seek.stride()),
                  state(node, false)));
    }
    return groups;
  }

  private List<Item> around(Step step, Action action, Item.Use... more) {
    return List.of(item(step.lead(), action, step.node().label().span(), more));
  }

  private Item item(ThreadId thread, Action action, Span span, Item.Use... more) {
    List<Item.Use> uses = new ArrayList<>(List.of(more));
    action
        .accesses()
        .forEach(access -> uses.add(use(access.variable(), access.writes(), Piece.WHOLE)));
    return new Item(thread, lane.index, action, span, uses);
  }

  private Item.Use use(Variable variable, boolean writes, Piece share) {
    return new Item.Use(variable, !locals.contains(variable), writes, share);
  }

  private static Item.Use state(Node node, boolean writes) {
    return new Item.Use(node, false, writes, Piece.WHOLE);
  }

  /**
   * With one lane, a memory is initialised where it is first used. With several, that happens first
   * of all, outside the ordered sections.
   */
  void addBeginning(Map<Variable, Long> counters, boolean atFirstUse, Span span) {
    List<List<Item>> first = new ArrayList<>();
    counters.forEach(
        (counter, stride) ->
            first.add(
                List.of(
                    item(
                        lane.lead,
                        new Action.Seek(counter, stride),
                        span,
                        new Item.Use(counter, true, false, Piece.WHOLE)))));
    Set<Variable> fresh = new LinkedHashSet<>(body.memories());
    fresh.removeIf(memory -> memory.initial().isEmpty());
    List<List<Item>> inits = new ArrayList<>();
    List<List<Item>> units = new ArrayList<>();
    for (List<Item> unit : lane.units) {
      for (Item user : atFirstUse ? unit : List.<Item>of()) {
        for (Item.Use use : user.uses) {
          if (use.target() instanceof Variable memory && fresh.remove(memory)) {
            inits.add(List.of(item(user.thread, new Action.Init(memory), span)));
            units.add(inits.get(inits.size() - 1));
          }
        }
      }
      units.add(unit);
    }
    fresh.forEach(memory -> first.add(List.of(item(lane.lead, new Action.Init(memory), span))));
    lane.units.clear();
    lane.units.addAll(first);
    lane.units.addAll(units);
    lane.groups.addAll(0, inits);
    lane.groups.addAll(0, first);
  }

  /** Each result is copied out by the thread that made it. */
  void addResults(List<Result> results, Span span) {
    Map<Object, ThreadId> makers = new HashMap<>();
    for (Item item : results.isEmpty() ? List.<Item>of() : lane.items()) {
      item.uses.stream()
          .filter(Item.Use::writes)
          .forEach(use -> makers.put(use.target(), item.thread));
    }
    for (Result result : results) {
      List<Item> keep =
          List.of(
              item(makers.getOrDefault(result.inner(), lane.lead), new Action.Keep(result), span));
      lane.groups.add(keep);
      lane.units.add(keep);
    }
  }

  /** With one lane, each thread tests the flag for itself, last of all. */
  void addStopTests(Loop loop, List<ThreadId> threads) {
    List<Item> tests =
        threads.stream()
            .map(thread -> item(thread, new Action.StopTest(loop), loop.label().span()))
            .toList();
    lane.groups.add(tests);
    lane.units.add(tests);
  }

  /**
   * With several lanes, the lead tests it as soon as it is final, since the next iteration waits
   * for that.
   */
  void addSharedStopTest(Loop loop) {
    List<Item> test = List.of(item(lane.lead, new Action.StopTest(loop), loop.label().span()));
    int after = lane.units.size();
    while (after > 0
        && lane.units.get(after - 1).stream()
            .flatMap(item -> item.uses.stream())
            .noneMatch(use -> use.writes() && use.target().equals(loop.control()))) {
      after--;
    }
    lane.groups.add(test);
    lane.units.add(after, test);
  }
}
