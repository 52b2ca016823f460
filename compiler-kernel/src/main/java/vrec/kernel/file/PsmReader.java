package vrec.kernel.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vrec.frontend.elaborate.PimReader;
import vrec.frontend.model.Branch;
import vrec.frontend.model.Loop;
import vrec.frontend.model.Model;
import vrec.frontend.model.Node;
import vrec.frontend.model.Variable;
import vrec.frontend.primitive.Catalogue;
import vrec.frontend.source.Code;
import vrec.frontend.source.Diagnostics;
import vrec.frontend.source.Mistake;
import vrec.frontend.source.Spelling;
import vrec.frontend.xml.Grammar;
import vrec.frontend.xml.XmlElement;
import vrec.hwdesc.ThreadId;
import vrec.kernel.psm.Action;
import vrec.kernel.psm.Builtin;
import vrec.kernel.psm.Construct;
import vrec.kernel.psm.LoopShape;
import vrec.kernel.psm.Psm;
import vrec.kernel.psm.Schedule;
import vrec.kernel.psm.Task;

/** Reads a PSM as it is written, right or wrong; the verifier judges it. */
public final class PsmReader {

  public static final Grammar GRAMMAR =
      new Grammar()
          .rule("System", "Name Kind", "Version Hardware", "Task Model")
          .rule("Model", "Name", "", Grammar.ANY)
          .rule("Task", "Name", "Class Of Lane Arm", "Parameter MemoryLink Buffer Task")
          .rule("Parameter", "Name Value", "Type", "")
          .rule("MemoryLink", "Name Link", "", "")
          .rule("Buffer", "Port Name", "", "");

  /** A task, and the thread that it ends up on once the parts around it have been moved. */
  private record Placed(TaskElement element, ThreadId thread, Map<ThreadId, ThreadId> moves) {}

  private final Diagnostics diagnostics;
  private final boolean forResync;
  private final Map<String, Variable> memories = new LinkedHashMap<>();

  private PsmReader(Model model, boolean forResync, Diagnostics diagnostics) {
    this.forResync = forResync;
    this.diagnostics = diagnostics;
    Stream.concat(
            Stream.of(model.body()),
            model.body().allNodes().stream().flatMap(node -> node.bodies().stream()))
        .forEach(body -> body.memories().forEach(memory -> memories.put(memory.name(), memory)));
  }

  public static boolean isPsm(XmlElement root) {
    return root.find("Kind").orElse("").strip().equalsIgnoreCase("PSM");
  }

  /**
   * {@code forResync} passes over the tasks that the compiler inserted, and lets two tasks have the
   * same place.
   */
  public static Psm read(XmlElement root, Catalogue catalogue, boolean forResync) {
    Diagnostics diagnostics = new Diagnostics();
    GRAMMAR.checkFile(root, "System", diagnostics);
    if (root.children("Model").size() != 1) {
      diagnostics.report(
          Code.BAD_PSM,
          root.span(),
          "a PSM holds exactly one Model, the record of what its tasks must do",
          "compile the PIM again");
    }
    diagnostics.failIfErrors();
    Model record = PimReader.readEmbedded(root.children("Model").get(0), catalogue);
    Model model =
        new Model(
            root.get("Name"),
            root.span(),
            record.parameters(),
            record.streams(),
            record.body(),
            List.of());
    PsmReader reader = new PsmReader(model, forResync, diagnostics);
    Schedule schedule =
        reader.schedule(
            reader.subtasks(root, Map.of()),
            new ActionReader(model.body(), Optional.empty(), List.of(), reader.memories));
    diagnostics.failIfErrors();
    return new Psm(model, schedule);
  }

  private List<Placed> subtasks(XmlElement parent, Map<ThreadId, ThreadId> moves) {
    List<Placed> tasks = new ArrayList<>();
    for (XmlElement child : parent.children("Task")) {
      diagnostics.attempt(
          () -> {
            TaskElement task = new TaskElement(child);
            tasks.add(new Placed(task, moves.getOrDefault(task.thread(), task.thread()), moves));
          });
    }
    return tasks;
  }

  private Schedule schedule(List<Placed> elements, ActionReader actions) {
    List<Task> tasks = new ArrayList<>();
    Map<Node, List<Placed>> parts = new LinkedHashMap<>();
    for (Placed placed : elements) {
      XmlElement xml = placed.element().xml;
      diagnostics.attempt(
          () -> {
            if (!xml.has("Class")) {
              parts
                  .computeIfAbsent(actions.construct(placed.element()), unused -> new ArrayList<>())
                  .add(placed);
            } else if (!forResync
                || xml.children("Parameter").stream()
                    .anyMatch(
                        parameter ->
                            parameter.get("Name").strip().equalsIgnoreCase(PsmNames.IMPLEMENTATION))
                || Builtin.named(xml.get("Class")).isEmpty()) {
              tasks.add(task(placed, actions.read(placed.element())));
            }
          });
    }
    parts.forEach(
        (node, placed) ->
            diagnostics.attempt(
                () -> {
                  Action part = new Action.Part(construct(node, placed));
                  placed.forEach(one -> tasks.add(task(one, part)));
                }));
    Schedule schedule = Schedule.of(tasks);
    for (List<Task> thread : forResync ? List.<List<Task>>of() : schedule.threads().values()) {
      for (int k = 1; k < thread.size(); k++) {
        if (thread.get(k).order() == thread.get(k - 1).order()) {
          diagnostics.report(
              Code.BAD_PSM,
              thread.get(k).span(),
              thread.get(k).cite() + " has the same VRE_SCHED_ID as " + thread.get(k - 1).cite(),
              "give each task of a thread its own, or compile with --resync");
        }
      }
    }
    return schedule;
  }

  private static Task task(Placed placed, Action action) {
    return new Task(
        placed.thread(),
        (int) placed.element().number(PsmNames.ORDER, Integer.MIN_VALUE, Integer.MAX_VALUE),
        action,
        placed.element().xml.span());
  }

  private Construct construct(Node node, List<Placed> parts) {
    LoopShape shape = node instanceof Loop ? shape(parts.get(0).element()) : LoopShape.SINGLE;
    List<String> labels =
        node instanceof Branch branch
            ? branch.arms().stream().map(Branch.Arm::port).toList()
            : IntStream.rangeClosed(1, shape.lanes()).mapToObj(Integer::toString).toList();
    List<List<Placed>> inner =
        labels.stream().<List<Placed>>map(label -> new ArrayList<>()).toList();
    for (Placed part : parts) {
      if (!shape(part.element()).equals(shape)) {
        throw new Mistake(
            Code.BAD_PSM,
            part.element().xml.span(),
            "the tasks of '" + node.name() + "' disagree on its lanes, turns or slots",
            "give all of them the same; a branch has none");
      }
      Map<ThreadId, ThreadId> moves = new HashMap<>(part.moves());
      part.element().home().ifPresent(home -> moves.put(home, part.thread()));
      for (Placed subtask : subtasks(part.element().xml, moves)) {
        String attribute = node instanceof Branch ? "Arm" : "Lane";
        String label =
            subtask
                .element()
                .xml
                .find(attribute)
                .orElse(labels.size() == 1 ? labels.get(0) : "")
                .strip();
        diagnostics.attempt(
            () ->
                inner
                    .get(
                        labels.indexOf(
                            Spelling.anyCase(label, labels)
                                .orElseThrow(
                                    () ->
                                        new Mistake(
                                            Code.BAD_PSM,
                                            subtask.element().xml.span(attribute),
                                            "'"
                                                + node.name()
                                                + "' has no "
                                                + attribute
                                                + " '"
                                                + label
                                                + "'",
                                            Spelling.hint(label, labels, "choices")))))
                    .add(subtask));
      }
    }
    List<Schedule> schedules =
        IntStream.range(0, labels.size())
            .mapToObj(
                k ->
                    schedule(
                        inner.get(k),
                        new ActionReader(
                            node.bodies().get(node instanceof Loop ? 0 : k),
                            Optional.of(node),
                            Construct.resultsOf(node, k),
                            memories)))
            .toList();
    return new Construct(
        node, shape, parts.stream().map(Placed::thread).distinct().sorted().toList(), schedules);
  }

  private static LoopShape shape(TaskElement part) {
    return new LoopShape(
        part.integer(PsmNames.LANES, 1, LoopShape.MAX_COPIES, 1),
        part.integer(PsmNames.PER_TURN, 1, LoopShape.MAX_COPIES, 1),
        part.integer(PsmNames.SLOTS, 0, LoopShape.MAX_COPIES, 0));
  }
}
