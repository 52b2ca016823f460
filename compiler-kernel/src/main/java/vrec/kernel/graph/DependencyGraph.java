package vrec.kernel.graph;

import java.util.List;
import java.util.Optional;
import org.jgrapht.Graph;
import org.jgrapht.graph.DirectedMultigraph;
import vrec.frontend.model.Body;
import vrec.frontend.model.Conflict;
import vrec.frontend.model.Model;
import vrec.frontend.model.Node;
import vrec.frontend.model.Variable;

/**
 * The dependencies between all nodes of a model. Triggers are gone: only a shared variable, or a
 * loop or branch, binds two nodes.
 */
public final class DependencyGraph {
  /** The three couplings of the thesis. */
  public enum Coupling {
    MESSAGE,
    MEMORY,
    CONTROL
  }

  /**
   * {@code to} must follow {@code from}. Control leads from a loop or branch to each node in it,
   * and has no variable.
   */
  public record Dependency(Node from, Node to, Coupling coupling, Optional<Variable> variable) {}

  private final Graph<Node, Dependency> graph = new DirectedMultigraph<>(null, null, false);

  public DependencyGraph(Model model) {
    add(model.body());
  }

  private void add(Body body) {
    body.nodes().forEach(graph::addVertex);
    for (Conflict conflict : Conflict.within(body)) {
      Coupling coupling =
          conflict.variable().kind() == Variable.Kind.SIGNAL ? Coupling.MESSAGE : Coupling.MEMORY;
      add(
          new Dependency(
              body.nodes().get(conflict.first()),
              body.nodes().get(conflict.second()),
              coupling,
              Optional.of(conflict.variable())));
    }
    for (Node node : body.nodes()) {
      for (Body inner : node.bodies()) {
        add(inner);
        inner
            .nodes()
            .forEach(held -> add(new Dependency(node, held, Coupling.CONTROL, Optional.empty())));
      }
    }
  }

  private void add(Dependency dependency) {
    graph.addEdge(dependency.from(), dependency.to(), dependency);
  }

  /** What a node must wait for in its own body. */
  public List<Dependency> of(Node node) {
    return graph.incomingEdgesOf(node).stream()
        .filter(dependency -> dependency.coupling() != Coupling.CONTROL)
        .toList();
  }

  /** The loop or branch that directly holds a node. */
  public Optional<Node> controller(Node node) {
    return graph.incomingEdgesOf(node).stream()
        .filter(dependency -> dependency.coupling() == Coupling.CONTROL)
        .map(Dependency::from)
        .findFirst();
  }

  /** A node's name, after those of the loops and branches around it. */
  public String path(Node node) {
    return controller(node).map(outer -> path(outer) + "/").orElse("") + node.name();
  }
}
