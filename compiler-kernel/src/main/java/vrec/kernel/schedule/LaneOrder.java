package vrec.kernel.schedule;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import vrec.frontend.model.Access;
import vrec.frontend.model.Loop;
import vrec.frontend.model.Node;
import vrec.kernel.graph.DependencyGraph;
import vrec.kernel.graph.IterationTies;
import vrec.kernel.plan.Plan;
import vrec.kernel.plan.Step;

/**
 * Orders a loop's body so that its ordered sections are short. The users of a shared variable, with
 * all that lies on a path between them, form a group that runs without a break. What a do-while's
 * stop test needs comes first, and groups come as late as they can.
 */
final class LaneOrder {
  private final List<Node> nodes = new ArrayList<>();
  private final List<List<Node>> sections = new ArrayList<>();

  LaneOrder(Loop loop, IterationTies ties, DependencyGraph dependencies) {
    List<Node> body = loop.body().nodes();
    int gate = body.size();
    Graph<Integer, DefaultEdge> graph = constraints(loop, ties, dependencies);
    Set<Integer> early = new HashSet<>(List.of(gate));
    for (Deque<Integer> open = new ArrayDeque<>(early); !open.isEmpty(); ) {
      graph.incomingEdgesOf(open.pop()).stream()
          .map(graph::getEdgeSource)
          .filter(early::add)
          .forEach(open::push);
    }
    Set<Node> tied =
        ties.shared().values().stream().flatMap(List::stream).collect(Collectors.toSet());
    Map<Integer, List<Integer>> groups = new HashMap<>();
    for (Set<Integer> component :
        new KosarajuStrongConnectivityInspector<>(graph).stronglyConnectedSets()) {
      List<Integer> members = component.stream().sorted().toList();
      members.forEach(member -> groups.put(member, members));
    }
    IntUnaryOperator leader = member -> requireNonNull(groups.get(member)).get(0);
    IntPredicate isSection =
        first ->
            requireNonNull(groups.get(first)).stream()
                .anyMatch(member -> member < gate && tied.contains(body.get(member)));
    int[] waiting = new int[gate + 1];
    graph.edgeSet().stream()
        .filter(
            edge ->
                leader.applyAsInt(graph.getEdgeSource(edge))
                    != leader.applyAsInt(graph.getEdgeTarget(edge)))
        .forEach(edge -> waiting[leader.applyAsInt(graph.getEdgeTarget(edge))]++);
    int[] phases =
        IntStream.rangeClosed(0, gate)
            .map(
                k -> early.contains(k) || leader.applyAsInt(k) != k ? 0 : isSection.test(k) ? 2 : 1)
            .toArray();
    PriorityQueue<Integer> ready =
        new PriorityQueue<>(
            Comparator.<Integer>comparingInt(first -> phases[first])
                .thenComparingInt(first -> first));
    IntStream.rangeClosed(0, gate)
        .filter(k -> leader.applyAsInt(k) == k && waiting[k] == 0)
        .forEach(ready::add);
    while (!ready.isEmpty()) {
      int first = ready.remove();
      List<Integer> members = requireNonNull(groups.get(first));
      List<Node> group = members.stream().filter(member -> member < gate).map(body::get).toList();
      nodes.addAll(group);
      if (isSection.test(first)) {
        sections.add(group);
      }
      members.stream()
          .flatMap(member -> graph.outgoingEdgesOf(member).stream())
          .map(edge -> leader.applyAsInt(graph.getEdgeTarget(edge)))
          .filter(next -> next != first && --waiting[next] == 0)
          .forEach(ready::add);
    }
  }

  /**
   * Vertices are the body's indices, and one more for the stop test. A cycle is what binds a group
   * together.
   */
  private static Graph<Integer, DefaultEdge> constraints(
      Loop loop, IterationTies ties, DependencyGraph dependencies) {
    List<Node> body = loop.body().nodes();
    Map<Node, Integer> indices = new HashMap<>();
    Graph<Integer, DefaultEdge> graph = new DefaultDirectedGraph<>(DefaultEdge.class);
    IntStream.rangeClosed(0, body.size()).forEach(graph::addVertex);
    for (Node node : body) {
      int index = indices.size();
      indices.put(node, index);
      dependencies
          .of(node)
          .forEach(dependency -> graph.addEdge(indices.get(dependency.from()), index));
      if (loop.kind() == Loop.Kind.DO_WHILE
          && node.accesses().contains(new Access(loop.control(), true))) {
        graph.addEdge(index, body.size());
      }
      if (loop.kind() == Loop.Kind.DO_WHILE && !ties.mayRunAhead(node)) {
        graph.addEdge(body.size(), index);
      }
    }
    for (List<Node> users : ties.shared().values()) {
      IntStream.range(0, users.size())
          .forEach(
              k ->
                  graph.addEdge(
                      indices.get(users.get(k)), indices.get(users.get((k + 1) % users.size()))));
    }
    return graph;
  }

  /** The steps of a plan without cuts, in this order. */
  Plan arrange(Plan plan) {
    Map<Node, Step> steps =
        plan.steps().stream().collect(Collectors.toMap(Step::node, step -> step));
    return new Plan(nodes.stream().map(node -> requireNonNull(steps.get(node))).toList());
  }

  List<Node> nodes() {
    return nodes;
  }

  /** The groups that use shared variables, in this order. */
  List<List<Node>> sections() {
    return sections;
  }
}
