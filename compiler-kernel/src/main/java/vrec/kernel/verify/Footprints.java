package vrec.kernel.verify;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import vrec.frontend.model.Access;
import vrec.frontend.model.Branch;
import vrec.frontend.model.Loop;
import vrec.frontend.model.Node;
import vrec.frontend.model.Variable;
import vrec.hwdesc.ThreadId;
import vrec.kernel.psm.Action;
import vrec.kernel.psm.Construct;
import vrec.kernel.psm.Piece;
import vrec.kernel.psm.Task;

/** What each task of a region reads and writes. */
final class Footprints {
  /**
   * One access to a variable, or to the run-time state of a loop or branch, whose node stands for
   * it.
   *
   * @param outside whether all lanes and iterations share it
   */
  record Touch(Object target, boolean outside, boolean writes, Piece share) {
    String describe() {
      return target instanceof Node node ? "the state of '" + node.name() + "'" : target.toString();
    }
  }

  private final Region region;
  private final Map<Construct, Map<ThreadId, Set<Access>>> nested;
  private final Set<Variable> own;
  private final Map<Task, List<Touch>> known = new HashMap<>();

  Footprints(Region region, Map<Construct, Map<ThreadId, Set<Access>>> nested) {
    this.region = region;
    this.nested = nested;
    own = region.body().locals();
    region.seeks().forEach(seek -> own.add(seek.counter()));
  }

  /**
   * Those that can conflict within the region. The results of a for loop cannot: only its last
   * iteration writes them.
   */
  List<Touch> of(Task task) {
    List<Touch> touches = known.computeIfAbsent(task, this::find);
    boolean onlyLast =
        task.action() instanceof Action.Keep && region.loop().isPresent() && !region.isDoWhile();
    return onlyLast ? touches.stream().filter(touch -> !touch.writes()).toList() : touches;
  }

  private List<Touch> find(Task task) {
    Action action = task.action();
    List<Touch> touches = new ArrayList<>();
    Collection<Access> accesses =
        action instanceof Action.Part part
            ? nested.getOrDefault(part.construct(), Map.of()).getOrDefault(task.thread(), Set.of())
            : action.accesses();
    for (Access access : accesses) {
      Piece share =
          action instanceof Action.Fire fire
              ? fire.piece().shareOf(fire.block(), access.variable())
              : Piece.WHOLE;
      touches.add(
          new Touch(access.variable(), !own.contains(access.variable()), access.writes(), share));
    }
    if (action instanceof Action.Seek seek) {
      touches.add(new Touch(seek.counter(), true, false, Piece.WHOLE));
    } else if (action instanceof Action.Select select) {
      touches.add(state(select.branch(), true));
    } else if (action instanceof Action.EndSelect end) {
      touches.add(state(end.branch(), false));
    } else if (action instanceof Action.StartLoop start) {
      touches.add(state(start.loop(), true));
    } else if (action instanceof Action.Advance advance
        && advance.loop().kind() != Loop.Kind.CONSTANT_FOR) {
      touches.add(state(advance.loop(), false));
    } else if (action instanceof Action.Part part
        && (part.construct().node() instanceof Branch || part.construct().hasLoopState())) {
      Node node = part.construct().node();
      touches.add(
          state(
              node,
              node instanceof Loop loop
                  && (loop.kind() == Loop.Kind.DO_WHILE || part.construct().shape().isClaimed())));
    }
    return touches;
  }

  private static Touch state(Node node, boolean writes) {
    return new Touch(node, false, writes, Piece.WHOLE);
  }

  /** For each thread, what it touches outside the region. */
  Map<ThreadId, Set<Access>> outside() {
    Map<ThreadId, Set<Access>> outside = new HashMap<>();
    for (Task task : region.owner().isPresent() ? region.tasks() : List.<Task>of()) {
      known.computeIfAbsent(task, this::find).stream()
          .filter(Touch::outside)
          .forEach(
              touch ->
                  outside
                      .computeIfAbsent(task.thread(), unused -> new LinkedHashSet<>())
                      .add(new Access((Variable) touch.target(), touch.writes())));
    }
    return outside;
  }
}
