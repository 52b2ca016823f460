package vrec.kernel.file;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import vrec.frontend.model.Body;
import vrec.frontend.model.Branch;
import vrec.frontend.model.Variable;
import vrec.frontend.primitive.Role;
import vrec.frontend.print.ModelWriter;
import vrec.frontend.source.UniqueNames;
import vrec.frontend.xml.Grammar;
import vrec.frontend.xml.XmlWriter;
import vrec.hwdesc.Platform;
import vrec.hwdesc.ThreadId;
import vrec.hwdesc.Time;
import vrec.kernel.psm.Action;
import vrec.kernel.psm.Construct;
import vrec.kernel.psm.LoopShape;
import vrec.kernel.psm.Psm;
import vrec.kernel.psm.Task;
import vrec.kernel.timing.TaskCosts;

/**
 * Writes a PSM for people to read and edit: the tasks thread by thread, then the model that they
 * carry out.
 */
public final class PsmWriter {
  private final XmlWriter xml = new XmlWriter();
  private final Platform platform;

  private PsmWriter(Platform platform) {
    this.platform = platform;
  }

  public static String write(Psm psm, Platform platform) {
    PsmWriter writer = new PsmWriter(platform);
    XmlWriter xml = writer.xml;
    xml.start(
        "System",
        "Name",
        psm.model().name(),
        "Kind",
        "PSM",
        "Version",
        Grammar.VERSION,
        "Hardware",
        platform.hardware().name());
    xml.comment(
        "To move a task, change its VRE_MAP_ID, VRE_THREAD_ID or VRE_SCHED_ID and compile with the"
            + " resync option.\n"
            + "Times are microseconds, and only for the reader: the library decides.");
    UniqueNames names = namesBeside(psm.model().body());
    int id = 0;
    for (Map.Entry<ThreadId, List<Task>> thread : psm.schedule().threads().entrySet()) {
      xml.comment(thread.getKey().toString());
      for (Task task : thread.getValue()) {
        writer.task(task, ++id, names, List.of());
      }
    }
    xml.comment("What the tasks must carry out, as a flat PIM.")
        .start("Model", "Name", psm.model().name());
    ModelWriter.write(psm.model(), xml);
    return xml.end().end().text();
  }

  /** Inserted tasks never take the name of a block. */
  private static UniqueNames namesBeside(Body body) {
    UniqueNames names = new UniqueNames(" #");
    body.nodes().forEach(node -> names.take(node.name()));
    return names;
  }

  private void task(Task task, int id, UniqueNames names, List<String> within) {
    Action action = task.action();
    boolean isFromModel =
        !(action instanceof Action.Inserted)
            || action instanceof Action.Select
            || action instanceof Action.EndSelect;
    xml.start("Task", "Name", isFromModel ? task.name() : names.take(task.name()));
    if (action instanceof Action.Fire fire) {
      xml.attribute("Class", fire.block().type().name());
    } else if (action instanceof Action.Inserted inserted) {
      xml.attribute("Class", inserted.builtin().className());
    }
    owner(action).ifPresent(name -> xml.attribute("Of", name));
    if (!within.isEmpty()) {
      xml.attribute(within.get(0), within.get(1));
    }
    xml.parameter(PsmNames.TASK_ID, id)
        .parameter(PsmNames.MODULE, task.thread().module())
        .parameter(PsmNames.THREAD, task.thread().thread())
        .parameter(PsmNames.ORDER, task.order());
    if (action instanceof Action.Part part) {
      part(part.construct(), task.thread());
    } else {
      Platform.Cost cost = TaskCosts.of(task, platform);
      if (action instanceof Action.Fire) {
        xml.parameter(PsmNames.IMPLEMENTATION, cost.implementation());
      }
      xml.parameter(PsmNames.TIME, Time.micros(cost.time()));
      operands(action);
    }
    xml.end();
  }

  private static Optional<String> owner(Action action) {
    return Optional.ofNullable(
        action instanceof Action.Fire fire && !fire.piece().isWhole()
            ? fire.block().name()
            : action instanceof Action.StartLoop start
                ? start.loop().name()
                : action instanceof Action.Advance advance
                    ? advance.loop().name()
                    : action instanceof Action.Keep keep
                        ? keep.result().port()
                        : action instanceof Action.Init init
                                && init.variable().kind() == Variable.Kind.SIGNAL
                            ? init.variable().name()
                            : null);
  }

  private void operands(Action action) {
    if (action instanceof Action.Fire fire) {
      if (!fire.piece().isWhole()) {
        xml.parameter(PsmNames.FROM, fire.piece().from()).parameter(PsmNames.TO, fire.piece().to());
      }
      fire.block().bindings().stream()
          .filter(
              binding ->
                  binding.pin().role() == Role.OUT
                      && fire.buffers().containsKey(binding.variable()))
          .forEach(
              binding ->
                  xml.empty(
                      "Buffer",
                      "Port",
                      binding.pin().name(),
                      "Name",
                      requireNonNull(fire.buffers().get(binding.variable()))));
    } else if (action instanceof Action.Signal signal) {
      link(signal.counter())
          .parameter(signal.betweenLanes() ? PsmNames.INTERVAL : PsmNames.AMOUNT, signal.amount());
    } else if (action instanceof Action.Await wait) {
      link(wait.counter())
          .parameter(wait.betweenLanes() ? PsmNames.INITIAL : PsmNames.AMOUNT, wait.base())
          .parameter(PsmNames.INTERVAL, wait.stride());
    } else if (action instanceof Action.AwaitTurn turn) {
      link(turn.counter());
    } else if (action instanceof Action.Seek seek) {
      link(seek.counter().name()).parameter(PsmNames.AMOUNT, seek.stride());
    } else if (action instanceof Action.Advance advance) {
      link(advance.counter().name()).parameter(PsmNames.AMOUNT, advance.amount());
    } else if (action instanceof Action.Init init
        && init.variable().kind() != Variable.Kind.SIGNAL) {
      link(init.variable().name());
    }
  }

  private XmlWriter link(String target) {
    return xml.empty("MemoryLink", "Name", "M", "Link", target);
  }

  private void part(Construct construct, ThreadId thread) {
    xml.parameter(PsmNames.HOME, PsmNames.home(thread));
    LoopShape shape = construct.shape();
    if (shape.lanes() > 1) {
      xml.parameter(PsmNames.LANES, shape.lanes())
          .parameter(
              shape.isClaimed() ? PsmNames.SLOTS : PsmNames.PER_TURN,
              shape.isClaimed() ? shape.slots() : shape.perTurn());
    }
    int id = 0;
    for (int k = 0; k < construct.inner().size(); k++) {
      List<Task> tasks = construct.inner().get(k).on(thread);
      List<String> within =
          construct.node() instanceof Branch branch
              ? List.of("Arm", branch.arms().get(k).port())
              : shape.lanes() > 1 ? List.of("Lane", Integer.toString(k + 1)) : List.of();
      UniqueNames names = tasks.isEmpty() ? new UniqueNames("") : namesBeside(construct.body(k));
      for (Task task : tasks) {
        task(task, ++id, names, within);
      }
    }
  }
}
