package vrec.kernel.verify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import vrec.frontend.model.Binding;
import vrec.frontend.model.Block;
import vrec.frontend.model.Body;
import vrec.frontend.model.Loop;
import vrec.frontend.model.Node;
import vrec.frontend.model.Variable;
import vrec.frontend.primitive.Role;
import vrec.frontend.source.Code;
import vrec.frontend.source.Mistake;
import vrec.frontend.source.Span;
import vrec.kernel.psm.Action;
import vrec.kernel.psm.LoopShape;
import vrec.kernel.psm.Schedule;
import vrec.kernel.psm.Task;
import vrec.runtime.io.StreamSpec;

/**
 * The rules that a loop's shape adds: computed counters, several iterations to a turn, and claimed
 * iterations. A stage is a run of tasks between two that synchronize.
 */
final class ShapeCheck {
  private final Region region;
  private final Footprints footprints;

  private ShapeCheck(Region region, Footprints footprints) {
    this.region = region;
    this.footprints = footprints;
  }

  static void check(Region region, Footprints footprints) {
    ShapeCheck check = new ShapeCheck(region, footprints);
    LoopShape shape = region.shape();
    if ((shape.lanes() > 1 || shape.isStaged())
        && (shape.lanes() < 2
            || region.owner().orElseThrow().threads().size() < 2
            || (shape.isClaimed() && shape.perTurn() > 1))) {
      throw fault(
          region.span(),
          "this loop's shape is impossible: turns and slots need several lanes, lanes need several"
              + " threads, and a claim is for one iteration");
    }
    region.seeks().forEach(check::checkStride);
    if (shape.isStaged()) {
      check.checkStages();
    }
    for (Task task : region.tasks()) {
      if (shape.isClaimed()
          ? task.action() instanceof Action.Await
          : task.action() instanceof Action.AwaitTurn
              || task.action() instanceof Action.Milestone) {
        throw fault(
            task.span(),
            task.cite()
                + (shape.isClaimed()
                    ? " cannot wait for a fixed value, since a claimed loop has no fixed turns"
                    : " belongs in a claimed loop"));
      }
    }
    if (shape.isClaimed()) {
      check.checkClaims();
    }
  }

  private void checkStride(Action.Seek seek) {
    Variable counter = seek.counter();
    Task task =
        region.tasks().stream()
            .filter(candidate -> candidate.action().equals(seek))
            .findFirst()
            .orElseThrow();
    if (counter.size() != 1
        || !counter.type().isInteger()
        || region.body().locals().contains(counter)) {
      throw fault(task.span(), counter + " is no counter from outside the loop");
    }
    long stride = counted(region.body(), counter, task, true);
    if (stride != seek.stride()) {
      throw fault(
          task.span(), "an iteration adds " + stride + " to " + counter + ", not " + seek.stride());
    }
  }

  private static long counted(Body body, Variable counter, Task seek, boolean certain) {
    long sum = 0;
    for (Node node : body.nodes()) {
      for (Binding binding : node instanceof Block block ? block.bindings() : List.<Binding>of()) {
        if (binding.variable().equals(counter) && binding.pin().role().writes()) {
          if (!certain || binding.pin().role() != Role.COUNTER) {
            throw fault(
                seek.span(),
                counter
                    + " cannot be computed: '"
                    + node.name()
                    + "' does not add the same to it in each iteration");
          }
          sum += binding.shape().count();
        }
      }
      OptionalLong times =
          node instanceof Loop loop && loop.kind() == Loop.Kind.CONSTANT_FOR
              ? loop.iterations().most()
              : OptionalLong.empty();
      for (Body inner : node.bodies()) {
        sum += times.orElse(0) * counted(inner, counter, seek, certain && times.isPresent());
      }
    }
    return sum;
  }

  /**
   * A stage runs for every iteration of a turn before the next stage runs for any, so what
   * iterations share must stay within one.
   */
  private void checkStages() {
    Set<Object> confined = new HashSet<>();
    Set<StreamSpec.Direction> directions = new HashSet<>();
    for (Task task : region.tasks()) {
      for (Footprints.Touch touch : footprints.of(task)) {
        if ((touch.outside() && touch.writes()) || touch.target() instanceof Node) {
          confined.add(touch.target());
        }
        if (touch.target() instanceof Variable variable
            && variable.kind() == Variable.Kind.STREAM) {
          directions.add(variable.stream().direction());
        }
      }
    }
    if (region.shape().perTurn() > 1
        && directions.size() > 1
        && !region.loop().orElseThrow().iterations().batch()) {
      throw fault(
          region.span(),
          "with several iterations to a turn, this loop's output would wait for later input, which"
              + " needs VRE_BATCH");
    }
    Map<Object, Task> firstUsers = new HashMap<>();
    Map<Task, Integer> stages = new HashMap<>();
    for (Schedule lane : region.lanes()) {
      if (lane.threads().size() != 1) {
        throw fault(
            lane.tasks().stream().findFirst().map(Task::span).orElse(region.span()),
            "each lane of a loop with turns or slots runs on exactly one thread");
      }
      // Claimed lanes take no fixed turns, so they must also agree with each other on where an
      // outside variable is used.
      firstUsers
          .keySet()
          .removeIf(
              target ->
                  !region.shape().isClaimed()
                      || target instanceof Node
                      || ((Variable) target).kind() == Variable.Kind.SIGNAL);
      Set<Object> buffered = new HashSet<>();
      int stage = 0;
      for (Task task : lane.tasks()) {
        stage += task.action().synchronizes() ? 1 : 0;
        stages.put(task, stage);
        if (task.action() instanceof Action.Fire fire) {
          buffered.addAll(fire.buffers().keySet());
        }
        for (Footprints.Touch touch : footprints.of(task)) {
          Task first =
              confined.contains(touch.target()) || buffered.contains(touch.target())
                  ? firstUsers.computeIfAbsent(touch.target(), unused -> task)
                  : task;
          // In a claimed lane, the stages after a wait, and the tail, have even numbers.
          boolean unguarded =
              region.shape().isClaimed()
                  && touch.outside()
                  && confined.contains(touch.target())
                  && stage % 2 == 1;
          if (unguarded || stages.getOrDefault(first, stage) != stage) {
            throw new Mistake(
                Code.UNORDERED,
                task.span(),
                (first.equals(task)
                        ? task.cite() + " and its twin in another lane"
                        : first.cite() + " and " + task.cite())
                    + " both use "
                    + touch.describe()
                    + ", but not within one ordered section",
                OrderCheck.HINT);
          }
        }
      }
    }
  }

  /**
   * Every lane is: claim, the same sections in the same order, deposit, the same tail, retire.
   * Tickets then pass each section in order, and none can be held up for ever.
   */
  private void checkClaims() {
    Set<List<Object>> forms = new HashSet<>();
    for (Schedule lane : region.lanes()) {
      List<Task> tasks = lane.tasks();
      List<Action> found = tasks.stream().map(Task::action).filter(Action::synchronizes).toList();
      List<Action> expected = new ArrayList<>(List.of(Action.Milestone.CLAIM));
      found.stream()
          .filter(Action.AwaitTurn.class::isInstance)
          .distinct()
          .forEach(
              wait ->
                  expected.addAll(
                      List.of(
                          wait, new Action.Signal(((Action.AwaitTurn) wait).counter(), 1, true))));
      expected.addAll(List.of(Action.Milestone.DEPOSIT, Action.Milestone.RETIRE));
      if (!found.equals(expected)
          || tasks.get(0).action() != Action.Milestone.CLAIM
          || tasks.get(tasks.size() - 1).action() != Action.Milestone.RETIRE) {
        throw fault(
            tasks.get(0).span(),
            "a claimed lane starts with vreClaim, has pairs of vreCondWait and vreCondSignal by 1,"
                + " then vreDeposit, and ends with vreRetire");
      }
      forms.add(
          List.of(
              found,
              tasks.stream()
                  .dropWhile(task -> task.action() != Action.Milestone.DEPOSIT)
                  .map(Task::name)
                  .collect(Collectors.toSet())));
      if (forms.size() > 1) {
        throw fault(
            tasks.get(0).span(),
            "the lanes of a claimed loop differ in their ordered sections or in their tail");
      }
    }
    if (region.lanes().stream().map(lane -> lane.threads().firstKey()).distinct().count()
        < region.lanes().size()) {
      throw fault(region.span(), "each lane of a claimed loop needs a thread of its own");
    }
  }

  private static Mistake fault(Span span, String message) {
    return new Mistake(Code.BAD_PSM, span, message, "undo the edit, or compile with --resync");
  }
}
