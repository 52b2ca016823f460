package vrec.kernel.psm;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import vrec.frontend.model.Access;
import vrec.frontend.model.Body;
import vrec.frontend.model.Branch;
import vrec.frontend.model.Loop;
import vrec.frontend.model.Node;
import vrec.frontend.model.Period;
import vrec.frontend.model.Result;
import vrec.frontend.model.Variable;
import vrec.hwdesc.ThreadId;

/**
 * A loop or branch as it is scheduled. It has a part on each of its threads, and is compared by
 * identity.
 *
 * @param inner a schedule for each lane of a loop, or for each arm of a branch
 */
public record Construct(Node node, LoopShape shape, List<ThreadId> threads, List<Schedule> inner) {
  public Body body(int index) {
    return node.bodies().get(node instanceof Loop ? 0 : index);
  }

  public Optional<Period> period() {
    return node instanceof Loop loop ? loop.pace().period() : Optional.empty();
  }

  /** Whether it runs beside its thread, which therefore does not wait for it. */
  public boolean skips() {
    return node instanceof Loop loop && loop.pace().skips();
  }

  /** What the body gives when it ends. */
  public List<Result> results(int index) {
    return resultsOf(node, index);
  }

  public static List<Result> resultsOf(Node node, int index) {
    return node instanceof Loop loop
        ? loop.results()
        : ((Branch) node).arms().get(index).result().stream().toList();
  }

  /** The counters that its lanes compute rather than share. */
  public List<Action.Seek> seeks() {
    return inner.get(0).tasks().stream()
        .map(Task::action)
        .filter(Action.Seek.class::isInstance)
        .map(Action.Seek.class::cast)
        .toList();
  }

  /**
   * Whether its threads share the count of iterations at run time, which a task must then set up.
   */
  public boolean hasLoopState() {
    return node instanceof Loop loop
        && (loop.kind() == Loop.Kind.DYNAMIC_FOR
            || shape.isClaimed()
            || (loop.kind() == Loop.Kind.DO_WHILE && shape.lanes() > 1));
  }

  /**
   * The variables that are used on both sides of a point where a lane turns to another iteration.
   */
  public Set<Variable> outlasting() {
    Set<Variable> found = new HashSet<>();
    for (Schedule lane : shape.isStaged() ? inner : List.<Schedule>of()) {
      Map<Variable, Integer> firstStage = new HashMap<>();
      int stage = 0;
      for (Task task : lane.tasks()) {
        stage +=
            (shape.isClaimed()
                    ? task.action() == Action.Milestone.DEPOSIT
                    : task.action().synchronizes())
                ? 1
                : 0;
        for (Access access : task.action().accesses()) {
          Integer first = firstStage.putIfAbsent(access.variable(), stage);
          if (first != null && first != stage) {
            found.add(access.variable());
          }
        }
      }
    }
    return found;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }
}
