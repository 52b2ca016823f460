package vrec.kernel.graph;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import vrec.frontend.model.Access;
import vrec.frontend.model.Binding;
import vrec.frontend.model.Block;
import vrec.frontend.model.Body;
import vrec.frontend.model.Loop;
import vrec.frontend.model.Node;
import vrec.frontend.model.Variable;
import vrec.frontend.primitive.Role;

/**
 * What ties the iterations of a loop to each other.
 *
 * @param counters the counters whose value in any iteration can be computed, each with what one
 *     iteration adds
 * @param shared the other variables from outside that the body writes, each with the nodes that use
 *     it
 */
public record IterationTies(Map<Variable, Long> counters, Map<Variable, List<Node>> shared) {
  public static IterationTies of(Loop loop) {
    Map<Variable, List<Node>> users = new LinkedHashMap<>();
    for (Access access : loop.accesses()) {
      if (access.writes() && access.variable().kind() != Variable.Kind.SIGNAL) {
        users.put(access.variable(), new ArrayList<>());
      }
    }
    for (Node node : loop.body().nodes()) {
      node.accesses().stream()
          .map(access -> users.get(access.variable()))
          .filter(Objects::nonNull)
          .forEach(list -> list.add(node));
    }
    Map<Variable, Long> counters = new LinkedHashMap<>();
    users.forEach(
        (variable, nodes) -> {
          if (variable.kind() == Variable.Kind.MEMORY && variable.size() == 1) {
            gain(nodes, variable).ifPresent(stride -> counters.put(variable, stride));
          }
        });
    users.keySet().removeAll(counters.keySet());
    return new IterationTies(counters, users);
  }

  /**
   * What the nodes add to a counter, if they change it in no other way and always by as much.
   * Overflow wraps, as the counter does.
   */
  private static OptionalLong gain(List<Node> nodes, Variable counter) {
    long total = 0;
    for (Node node : nodes) {
      if (!node.accesses().contains(new Access(counter, true))) {
        continue;
      }
      if (node instanceof Block block) {
        for (Binding binding : block.bindings()) {
          if (binding.variable().equals(counter)) {
            if (binding.pin().role() == Role.READ_WRITE) {
              return OptionalLong.empty();
            }
            total += binding.shape().count();
          }
        }
      } else {
        OptionalLong inner =
            node instanceof Loop loop && loop.kind() == Loop.Kind.CONSTANT_FOR
                ? gain(loop.body().nodes(), counter)
                : OptionalLong.empty();
        if (inner.isEmpty()) {
          return inner;
        }
        total += inner.getAsLong() * ((Loop) node).iterations().expected();
      }
    }
    return OptionalLong.of(total);
  }

  /**
   * Whether a node of a do-while may run before it is known that its iteration exists: it leaves no
   * trace, and it is sure to end.
   */
  public boolean mayRunAhead(Node node) {
    return node.accesses().stream().noneMatch(access -> shared.containsKey(access.variable()))
        && new Body(List.of(), List.of(node))
            .allNodes().stream()
                .noneMatch(
                    inner -> inner instanceof Loop loop && loop.kind() != Loop.Kind.CONSTANT_FOR);
  }

  /**
   * Whether several iterations to a turn would hold stream output back for later input, which the
   * model has not allowed.
   */
  public static boolean isLive(Loop loop) {
    return !loop.iterations().batch()
        && loop.accesses().stream()
                .map(Access::variable)
                .filter(variable -> variable.kind() == Variable.Kind.STREAM)
                .map(variable -> variable.stream().direction())
                .distinct()
                .count()
            == 2;
  }
}
