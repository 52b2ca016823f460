package vrec.frontend.model;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The System's nodes, a loop's, or those of one arm of a branch.
 *
 * @param memories the memories and flags that take their initial value each time the body starts
 * @param nodes in an order that gives the model's meaning
 */
public record Body(List<Variable> memories, List<Node> nodes) {
  /** What each run of the body has for itself: its memories and its nodes' signals. */
  public Set<Variable> locals() {
    Set<Variable> locals = new LinkedHashSet<>(memories);
    nodes.forEach(node -> locals.addAll(node.outputs()));
    return locals;
  }

  /** The uses of variables from outside, by the nodes and by {@code atEnd}, which follows them. */
  List<Access> outerAccesses(List<Access> atEnd) {
    Set<Variable> locals = locals();
    return Stream.concat(nodes.stream().flatMap(node -> node.accesses().stream()), atEnd.stream())
        .filter(access -> !locals.contains(access.variable()))
        .toList();
  }

  /** Every node at any depth, each before those that it holds. */
  public List<Node> allNodes() {
    List<Node> all = new ArrayList<>();
    collect(all);
    return all;
  }

  private void collect(List<Node> all) {
    for (Node node : nodes) {
      all.add(node);
      node.bodies().forEach(body -> body.collect(all));
    }
  }

  public List<Block> allBlocks() {
    return allNodes().stream().filter(Block.class::isInstance).map(Block.class::cast).toList();
  }
}
