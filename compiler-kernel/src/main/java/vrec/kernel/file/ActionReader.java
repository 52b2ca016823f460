package vrec.kernel.file;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import vrec.frontend.model.Block;
import vrec.frontend.model.Body;
import vrec.frontend.model.Branch;
import vrec.frontend.model.Loop;
import vrec.frontend.model.Node;
import vrec.frontend.model.Result;
import vrec.frontend.model.Variable;
import vrec.frontend.primitive.Role;
import vrec.frontend.source.Code;
import vrec.frontend.source.Mistake;
import vrec.frontend.source.Span;
import vrec.frontend.source.Spelling;
import vrec.kernel.psm.Action;
import vrec.kernel.psm.Builtin;
import vrec.kernel.psm.Piece;

/** Reads what the tasks of one body do, looking their names up in the model. */
final class ActionReader {
  /** Sums of these cannot overflow in a file of any allowed size. */
  private static final long MAX_COUNT = Integer.MAX_VALUE;

  private final Map<String, Node> nodes = new LinkedHashMap<>();
  private final Map<String, Branch> ends = new LinkedHashMap<>();
  private final Map<String, Variable> loopOutputs = new LinkedHashMap<>();
  private final Map<String, Result> results = new LinkedHashMap<>();
  private final Map<String, Variable> memories;
  private final Optional<Node> owner;

  ActionReader(
      Body body, Optional<Node> owner, List<Result> results, Map<String, Variable> memories) {
    this.owner = owner;
    this.memories = memories;
    results.forEach(result -> this.results.put(result.port(), result));
    for (Node node : body.nodes()) {
      nodes.put(node.name(), node);
      if (node instanceof Branch branch) {
        ends.put(branch.end().name(), branch);
      } else if (node instanceof Loop) {
        node.outputs().forEach(output -> loopOutputs.put(output.name(), output));
      }
    }
  }

  /** The loop or branch of a task without a Class. */
  Node construct(TaskElement task) {
    Node node = find(nodes, task.owner(), task.ownerSpan(), "blocks");
    if (node instanceof Block block) {
      throw new Mistake(
          Code.MISSING_ATTRIBUTE,
          task.xml.span(),
          "the task of the block '" + node.name() + "' lacks its Class",
          "add Class=\"" + block.type().name() + "\"");
    }
    return node;
  }

  /** The action of a task with a Class. */
  Action read(TaskElement task) {
    if (!task.xml.children("Task").isEmpty()) {
      throw new Mistake(
          Code.BAD_PSM,
          task.xml.span("Class"),
          "a task that holds subtasks has no Class",
          "remove one or the other");
    }
    String className = task.xml.get("Class");
    if (nodes.get(task.owner()) instanceof Block block && block.type().name().equals(className)) {
      return fire(task, block);
    }
    Builtin builtin =
        Builtin.named(className)
            .orElseThrow(
                () ->
                    new Mistake(
                        Code.BAD_PSM,
                        task.xml.span("Class"),
                        "'"
                            + node(task, Block.class).name()
                            + "' is a block of "
                            + node(task, Block.class).type().name()
                            + ", not of "
                            + className,
                        "a PSM cannot change what a block does; change the PIM"));
    return switch (builtin) {
      case IN_COUNTER ->
          new Action.Signal(counter(task), task.number(PsmNames.AMOUNT, 1, MAX_COUNT), false);
      case COND_SIGNAL ->
          new Action.Signal(counter(task), task.number(PsmNames.INTERVAL, 1, MAX_COUNT), true);
      case WAIT_ON_COUNTER -> await(task, PsmNames.AMOUNT, false);
      case COND_WAIT ->
          task.has(PsmNames.INITIAL) || task.has(PsmNames.INTERVAL)
              ? await(task, PsmNames.INITIAL, true)
              : new Action.AwaitTurn(counter(task));
      case CLAIM, DEPOSIT, RETIRE -> Action.Milestone.valueOf(builtin.name());
      case SELECT -> new Action.Select(node(task, Branch.class));
      case END_SELECT ->
          new Action.EndSelect(find(ends, task.owner(), task.ownerSpan(), "EndSelect blocks"));
      case INIT ->
          new Action.Init(
              task.xml.has("Of")
                  ? find(loopOutputs, task.owner(), task.ownerSpan(), "outputs of loops")
                  : memory(task));
      case KEEP -> new Action.Keep(find(results, task.owner(), task.ownerSpan(), "output ports"));
      case START_LOOP -> new Action.StartLoop(node(task, Loop.class));
      case STOP_TEST ->
          new Action.StopTest(
              (Loop)
                  owner
                      .filter(
                          node -> node instanceof Loop loop && loop.kind() == Loop.Kind.DO_WHILE)
                      .orElseThrow(
                          () ->
                              new Mistake(
                                  Code.BAD_PSM,
                                  task.xml.span(),
                                  "a vreStopTest belongs directly in a do-while",
                                  "remove it")));
      case SEEK ->
          new Action.Seek(
              memory(task), task.number(PsmNames.AMOUNT, Long.MIN_VALUE, Long.MAX_VALUE));
      case COUNT_PARAMETER, COUNT_MEMORY, COUNT_FLAG -> advance(task, builtin);
    };
  }

  private Action advance(TaskElement task, Builtin written) {
    Action.Advance advance =
        new Action.Advance(
            node(task, Loop.class),
            memory(task),
            task.number(PsmNames.AMOUNT, Long.MIN_VALUE, Long.MAX_VALUE));
    if (advance.builtin() != written) {
      throw new Mistake(
          Code.BAD_PSM,
          task.xml.span("Class"),
          "after this kind of loop a counter is put right by " + advance.builtin().className(),
          "correct the Class");
    }
    return advance;
  }

  private static Action await(TaskElement task, String base, boolean betweenLanes) {
    return new Action.Await(
        counter(task),
        task.number(base, -MAX_COUNT, MAX_COUNT),
        task.integer(PsmNames.INTERVAL, 0, Integer.MAX_VALUE, 0),
        betweenLanes);
  }

  private static Action fire(TaskElement task, Block block) {
    int length = block.signature().length();
    int from = task.integer(PsmNames.FROM, 0, Math.max(0, length - 1), 0);
    Map<String, Variable> outputs = new LinkedHashMap<>();
    block.bindings().stream()
        .filter(binding -> binding.pin().role() == Role.OUT)
        .forEach(binding -> outputs.put(binding.pin().name(), binding.variable()));
    Map<Variable, String> buffers = new HashMap<>();
    task.xml
        .children("Buffer")
        .forEach(
            buffer ->
                buffers.put(
                    find(outputs, buffer.get("Port"), buffer.span("Port"), "outputs"),
                    buffer.get("Name")));
    return new Action.Fire(
        block,
        new Piece(from, task.integer(PsmNames.TO, from + 1, length, length), length),
        (int) task.number(PsmNames.IMPLEMENTATION, 0, Integer.MAX_VALUE),
        buffers);
  }

  private static String counter(TaskElement task) {
    return task.link().get("Link");
  }

  private Variable memory(TaskElement task) {
    return find(memories, task.link().get("Link"), task.link().span("Link"), "memories");
  }

  private <T extends Node> T node(TaskElement task, Class<T> kind) {
    Node node = find(nodes, task.owner(), task.ownerSpan(), "blocks");
    if (!kind.isInstance(node)) {
      throw new Mistake(
          Code.BAD_PSM,
          task.ownerSpan(),
          "'"
              + node.name()
              + "' is no "
              + kind.getSimpleName().toLowerCase(Locale.ROOT)
              + " in the model",
          "correct the task's Class, or its name");
    }
    return kind.cast(node);
  }

  private static <T> T find(Map<String, T> known, String name, Span span, String kind) {
    T found = known.get(name);
    if (found == null) {
      throw new Mistake(
          Code.UNKNOWN_BLOCK,
          span,
          "the model has no '" + name + "' among the " + kind + " at this level",
          Spelling.hint(name, known.keySet(), kind));
    }
    return found;
  }
}
