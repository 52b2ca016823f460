package vrec.kernel.verify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import vrec.frontend.model.Block;
import vrec.frontend.model.Body;
import vrec.frontend.model.Branch;
import vrec.frontend.model.Loop;
import vrec.frontend.model.Node;
import vrec.frontend.source.Code;
import vrec.frontend.source.Diagnostics;
import vrec.frontend.source.Mistake;
import vrec.frontend.source.Span;
import vrec.kernel.psm.Action;
import vrec.kernel.psm.Construct;
import vrec.kernel.psm.Piece;
import vrec.kernel.psm.Schedule;
import vrec.kernel.psm.Task;

/**
 * Matches the tasks of one copy of a body with what the model requires of it: nothing may be
 * missing, doubled or left over.
 */
final class Coverage {
  private static final String RESYNC =
      "compile with --resync to have the compiler's own tasks inserted anew";

  private final Map<Object, List<Task>> unmatched = new LinkedHashMap<>();
  private final List<List<Task>> groups = new ArrayList<>();

  private Coverage(Schedule schedule) {
    for (Task task : schedule.tasks()) {
      Action action = task.action();
      if (!action.synchronizes()) {
        unmatched
            .computeIfAbsent(
                action instanceof Action.Fire fire
                    ? fire.block()
                    : action instanceof Action.Part part ? part.construct().node() : action,
                unused -> new ArrayList<>(1))
            .add(task);
      }
    }
  }

  /**
   * The tasks that do work, in the model's order. Those of a group, such as the pieces of a block,
   * may run in any order.
   */
  static List<List<Task>> inModelOrder(Region region, Schedule lane) {
    Coverage coverage = new Coverage(lane);
    region.seeks().forEach(seek -> coverage.one(seek, region.span()));
    if (region.owner().isPresent()) {
      region.body().memories().stream()
          .filter(memory -> memory.initial().isPresent())
          .forEach(memory -> coverage.one(new Action.Init(memory), region.span()));
    }
    region.body().nodes().forEach(coverage::node);
    region.results().forEach(result -> coverage.one(new Action.Keep(result), region.span()));
    if (region.isDoWhile()) {
      coverage.stopTests(region);
    }
    for (List<Task> extra : coverage.unmatched.values()) {
      throw new Mistake(
          Code.BAD_PSM,
          extra.get(0).span(),
          "the model has no use for " + extra.get(0).cite() + " here",
          RESYNC);
    }
    return coverage.groups;
  }

  /** Checks, at every depth, only that the model's own nodes have their tasks. */
  static void checkNodes(Body body, Schedule schedule, Diagnostics diagnostics) {
    Coverage coverage = new Coverage(schedule);
    body.nodes().forEach(node -> diagnostics.attempt(() -> coverage.tasksOf(node)));
    for (Construct construct : schedule.constructs()) {
      IntStream.range(0, construct.inner().size())
          .forEach(k -> checkNodes(construct.body(k), construct.inner().get(k), diagnostics));
    }
  }

  private void node(Node node) {
    List<Task> tasks = tasksOf(node);
    Span span = tasks.get(0).span();
    if (node instanceof Block) {
      groups.add(tasks);
    } else if (node instanceof Branch branch) {
      one(new Action.Select(branch), span);
      groups.add(parts(tasks));
      one(new Action.EndSelect(branch), span);
    } else {
      loop((Loop) node, parts(tasks));
    }
  }

  private void loop(Loop loop, List<Task> parts) {
    Construct construct = ((Action.Part) parts.get(0).action()).construct();
    Span span = parts.get(0).span();
    boolean isConstant = loop.kind() == Loop.Kind.CONSTANT_FOR;
    if (loop.kind() == Loop.Kind.DYNAMIC_FOR || (isConstant && loop.iterations().expected() == 0)) {
      loop.outputs().forEach(output -> one(new Action.Init(output), span));
    }
    if (construct.hasLoopState()) {
      one(new Action.StartLoop(loop), span);
    }
    groups.add(parts);
    for (Action.Seek seek :
        construct.shape().lanes() > 1 ? construct.seeks() : List.<Action.Seek>of()) {
      one(
          new Action.Advance(
              loop,
              seek.counter(),
              isConstant ? seek.stride() * loop.iterations().expected() : seek.stride()),
          span);
    }
  }

  private List<Task> tasksOf(Node node) {
    List<Task> tasks = unmatched.remove(node);
    if (tasks == null) {
      throw new Mistake(
          Code.MISSING_TASK,
          node.label().span(),
          "no task runs '" + node.name() + "' (" + node.label().origin() + ")",
          "every block of the model runs, used or not; put its task back");
    }
    if (node instanceof Block block) {
      tasks.sort(Comparator.comparingInt(task -> ((Action.Fire) task.action()).piece().from()));
      int covered = 0;
      for (Task task : tasks) {
        Piece piece = ((Action.Fire) task.action()).piece();
        if (piece.from() < covered || (piece.size() == 0 && tasks.size() > 1)) {
          throw new Mistake(
              Code.BAD_PSM,
              task.span(),
              task.cite()
                  + " does again what "
                  + tasks.get(tasks.indexOf(task) == 0 ? 1 : tasks.indexOf(task) - 1).cite()
                  + " does",
              "no block is duplicated; remove one");
        }
        covered = piece.from() == covered ? piece.to() : covered;
      }
      if (covered < block.signature().length()) {
        throw new Mistake(
            Code.MISSING_TASK,
            tasks.get(0).span(),
            "no task computes element " + covered + " of '" + block.name() + "'",
            "the pieces of a block must cover it");
      }
    }
    return tasks;
  }

  private static List<Task> parts(List<Task> parts) {
    Construct construct = ((Action.Part) parts.get(0).action()).construct();
    if (!parts.stream().map(Task::thread).toList().equals(construct.threads())) {
      throw new Mistake(
          Code.BAD_PSM,
          parts.get(0).span(),
          "'" + construct.node().name() + "' needs exactly one task on each of its threads",
          RESYNC);
    }
    for (Schedule inner : construct.inner()) {
      for (Task task : inner.tasks()) {
        if (!construct.threads().contains(task.thread())) {
          throw new Mistake(
              Code.BAD_MAPPING,
              task.span(),
              task.cite()
                  + " is on a thread that takes no part in '"
                  + construct.node().name()
                  + "'",
              RESYNC);
        }
      }
    }
    return parts;
  }

  private void stopTests(Region region) {
    Action.StopTest test = new Action.StopTest(region.loop().orElseThrow());
    if (region.lanes().size() > 1) {
      one(test, region.span());
      return;
    }
    List<Task> tests = Objects.requireNonNullElse(unmatched.remove(test), List.of());
    if (!tests.stream().map(Task::thread).toList().equals(region.owner().orElseThrow().threads())) {
      throw new Mistake(
          Code.MISSING_TASK,
          region.span(),
          "each thread of the do-while '"
              + region.loop().orElseThrow().name()
              + "' needs exactly one vreStopTest",
          RESYNC);
    }
    groups.add(tests);
  }

  private void one(Action.Inserted action, Span span) {
    List<Task> tasks = unmatched.remove(action);
    if (tasks == null) {
      String amount =
          action instanceof Action.Advance advance ? " with P = " + advance.amount() : "";
      throw new Mistake(
          Code.MISSING_TASK,
          span,
          "the task '"
              + action.name()
              + "' ("
              + action.builtin().className()
              + amount
              + ") is missing",
          RESYNC);
    }
    if (tasks.size() > 1) {
      throw new Mistake(
          Code.BAD_PSM,
          tasks.get(1).span(),
          tasks.get(1).cite() + " does again what " + tasks.get(0).cite() + " does",
          RESYNC);
    }
    groups.add(tasks);
  }
}
