package vrec.kernel.graph;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vrec.frontend.model.Block;
import vrec.frontend.model.Body;
import vrec.frontend.model.Branch;
import vrec.frontend.model.Keywords;
import vrec.frontend.model.Loop;
import vrec.frontend.model.Model;
import vrec.frontend.model.Node;
import vrec.frontend.model.Variable;
import vrec.frontend.source.Diagnostic;

/**
 * The system, loop and branch tables of section 8.4 of the thesis. A loop or branch has a row of
 * its own, for what it depends on as a whole.
 */
public final class DependencyTables {
  private final DependencyGraph graph;

  private DependencyTables(Model model) {
    graph = new DependencyGraph(model);
  }

  public static String of(Model model) {
    return new DependencyTables(model).print(model.body().allNodes());
  }

  private String print(List<Node> nodes) {
    TextTable system =
        new TextTable()
            .row("Block", "Class", "Message-coupled", "Memory-coupled", "Loop", "Branch");
    StringBuilder others = new StringBuilder();
    for (Node node : nodes) {
      system.row(
          graph.path(node),
          node instanceof Block block
              ? block.type().name()
              : node instanceof Loop ? "(loop)" : Keywords.SELECT,
          coupled(node, DependencyGraph.Coupling.MESSAGE),
          coupled(node, DependencyGraph.Coupling.MEMORY),
          enclosing(node, Loop.class),
          enclosing(node, Branch.class));
      if (node instanceof Loop loop) {
        String kind = loop.kind().name().toLowerCase(Locale.ROOT).replace('_', ' ');
        String count =
            loop.kind() == Loop.Kind.CONSTANT_FOR
                ? loop.iterations().expected() + " times"
                : loop.control().toString();
        others.append(
            titled(
                "Loop",
                node,
                new TextTable()
                    .row("Type", "Blocks")
                    .row(kind + ", " + count, names(loop.body()))));
      } else if (node instanceof Branch branch) {
        TextTable table =
            new TextTable()
                .row(
                    "Type",
                    branch.selector().kind() == Variable.Kind.MEMORY
                        ? "CaseDynamicMemory"
                        : "CaseDynamicMessage");
        branch.arms().forEach(arm -> table.row(arm.port(), names(arm.body())));
        others.append(titled("Branch", node, table));
      }
    }
    return "System table\n" + system.text() + others;
  }

  private String titled(String kind, Node node, TextTable table) {
    return "\n" + kind + " table " + Diagnostic.printable(graph.path(node)) + "\n" + table.text();
  }

  private String coupled(Node node, DependencyGraph.Coupling coupling) {
    return list(
        graph.of(node).stream()
            .filter(dependency -> dependency.coupling() == coupling)
            .map(DependencyGraph.Dependency::from));
  }

  private String enclosing(Node node, Class<? extends Node> kind) {
    return graph
        .controller(node)
        .map(outer -> kind.isInstance(outer) ? graph.path(outer) : enclosing(outer, kind))
        .orElse("-");
  }

  private static String names(Body body) {
    return list(body.nodes().stream());
  }

  private static String list(Stream<Node> nodes) {
    String names = nodes.distinct().map(Node::name).collect(Collectors.joining(", "));
    return names.isEmpty() ? "-" : names;
  }
}
