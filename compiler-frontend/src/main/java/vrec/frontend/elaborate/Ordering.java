package vrec.frontend.elaborate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Collectors;
import vrec.frontend.source.Code;
import vrec.frontend.source.Mistake;

/**
 * Sorts a region so that each vertex follows those that precede it, or finds a cycle. Where it has
 * a choice, it keeps the order of the file.
 */
final class Ordering {
  private Ordering() {}

  /** A branch moves as one: nothing can lie between its Select and its EndSelect but its arms. */
  private static Vertex leader(Vertex vertex) {
    return vertex.branch == null ? vertex : vertex.branch;
  }

  private static List<Vertex> members(Vertex leader) {
    return leader instanceof SelectVertex select ? select.members() : List.of(leader);
  }

  private static List<Vertex> awaited(Vertex leader) {
    List<Vertex> awaited = new ArrayList<>();
    for (Vertex member : members(leader)) {
      for (Vertex earlier : member.after) {
        boolean withinBranch =
            leader.equals(earlier.branch)
                && !member.equals(leader)
                && !(earlier instanceof EndVertex);
        if (!withinBranch) {
          awaited.add(leader(earlier));
        }
      }
    }
    return awaited;
  }

  static void sort(Region region) {
    int[] waiting = new int[region.vertices.size()];
    Map<Vertex, List<Vertex>> followers = new HashMap<>();
    PriorityQueue<Vertex> ready =
        new PriorityQueue<>(Comparator.comparingInt(vertex -> vertex.index));
    for (Vertex vertex : region.vertices) {
      if (leader(vertex).equals(vertex)) {
        for (Vertex earlier : awaited(vertex)) {
          followers.computeIfAbsent(earlier, unused -> new ArrayList<>(2)).add(vertex);
          waiting[vertex.index]++;
        }
        if (waiting[vertex.index] == 0) {
          ready.add(vertex);
        }
      }
    }
    List<Vertex> sorted = new ArrayList<>();
    while (!ready.isEmpty()) {
      Vertex next = ready.remove();
      sorted.addAll(members(next));
      for (Vertex follower : followers.getOrDefault(next, List.of())) {
        if (--waiting[follower.index] == 0) {
          ready.add(follower);
        }
      }
    }
    for (Vertex vertex : region.vertices) {
      if (waiting[vertex.index] > 0) {
        throw cycle(vertex, waiting);
      }
    }
    region.vertices = new ArrayList<>();
    sorted.forEach(region::add);
  }

  /** Each vertex that still waits does so for another, so walking back must come round. */
  private static Mistake cycle(Vertex stuck, int[] waiting) {
    Set<Vertex> walked = new LinkedHashSet<>();
    Vertex vertex = stuck;
    while (walked.add(vertex)) {
      vertex =
          awaited(vertex).stream()
              .filter(earlier -> waiting[earlier.index] > 0)
              .findFirst()
              .orElseThrow();
    }
    List<Vertex> cycle = new ArrayList<>(walked);
    cycle.subList(0, cycle.indexOf(vertex)).clear();
    if (cycle.stream().anyMatch(Vertex::isNode)) {
      cycle.removeIf(wire -> !wire.isNode());
    }
    Collections.reverse(cycle);
    Collections.rotate(
        cycle,
        -cycle.indexOf(Collections.min(cycle, Comparator.comparingInt(member -> member.index))));
    return new Mistake(
        Code.CYCLE,
        cycle.get(0).span,
        "signals form a cycle: "
            + cycle.stream().map(member -> member.path + " > ").collect(Collectors.joining())
            + cycle.get(0).path,
        "to feed a value back, Store it in a memory and Load it in the next iteration");
  }
}
