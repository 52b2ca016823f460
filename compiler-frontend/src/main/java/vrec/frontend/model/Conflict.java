package vrec.frontend.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Two nodes of a body that use one variable, at least one of them writing it. Indices are into the
 * body's nodes.
 */
public record Conflict(int first, int second, Variable variable) {
  /** The conflicts of a body from which all others follow, ordered by their second node. */
  public static List<Conflict> within(Body body) {
    Map<Variable, Integer> writers = new HashMap<>();
    Map<Variable, List<Integer>> readers = new HashMap<>();
    List<Conflict> conflicts = new ArrayList<>();
    for (int node = 0; node < body.nodes().size(); node++) {
      for (Access access : body.nodes().get(node).accesses()) {
        Variable variable = access.variable();
        List<Integer> since = readers.computeIfAbsent(variable, unused -> new ArrayList<>(2));
        Integer writer = writers.get(variable);
        if (access.writes() && !since.isEmpty()) {
          for (int reader : since) {
            conflicts.add(new Conflict(reader, node, variable));
          }
          since.clear();
        } else if (writer != null) {
          conflicts.add(new Conflict(writer, node, variable));
        }
        if (access.writes()) {
          writers.put(variable, node);
        } else {
          since.add(node);
        }
      }
    }
    return conflicts;
  }
}
