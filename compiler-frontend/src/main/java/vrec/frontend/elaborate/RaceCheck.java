package vrec.frontend.elaborate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import vrec.frontend.model.Access;
import vrec.frontend.model.Variable;
import vrec.frontend.source.Code;
import vrec.frontend.source.Diagnostics;

/**
 * Finds conflicting nodes of a sorted region of which neither precedes the other. It is enough to
 * check each access against the last write, and each write against the reads since.
 */
final class RaceCheck {
  /**
   * {@code at} made the access; {@code until} is where it is over, which within a branch is the
   * EndSelect.
   */
  private record Use(Vertex at, Vertex until) {}

  private final Diagnostics diagnostics;
  private final Map<Variable, Use> lastWrite = new HashMap<>();
  private final Map<Variable, List<Use>> readsSince = new HashMap<>();

  /**
   * Each vertex hangs under its latest predecessor. A subtree is a range of numbers, which answers
   * most questions at once.
   */
  private final int[] treeNumber;

  private final int[] treeSize;
  private final int[] visitedBy;
  private int searches;

  private RaceCheck(Region region, Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    int count = region.vertices.size();
    treeNumber = new int[count];
    treeSize = new int[count];
    visitedBy = new int[count];
    int[] parent = new int[count];
    for (int k = count - 1; k >= 0; k--) {
      parent[k] =
          region.vertices.get(k).after.stream().mapToInt(earlier -> earlier.index).max().orElse(-1);
      treeSize[k]++;
      if (parent[k] >= 0) {
        treeSize[parent[k]] += treeSize[k];
      }
    }
    int[] nextFree = new int[count + 1];
    for (int k = 0; k < count; k++) {
      treeNumber[k] = nextFree[parent[k] + 1];
      nextFree[parent[k] + 1] += treeSize[k];
      nextFree[k + 1] = treeNumber[k] + 1;
    }
  }

  static void check(Region region, Diagnostics diagnostics) {
    RaceCheck check = new RaceCheck(region, diagnostics);
    for (Vertex vertex : region.vertices) {
      if (vertex instanceof SelectVertex select) {
        check.visit(select.members());
      } else if (vertex.branch == null) {
        check.visit(List.of(vertex));
      }
    }
  }

  /**
   * The members of a branch never race with each other, so all are checked before any is recorded.
   */
  private void visit(List<Vertex> members) {
    for (Vertex member : members) {
      for (Access access : member.accesses) {
        List<Use> reads =
            access.writes() ? readsSince.getOrDefault(access.variable(), List.of()) : List.of();
        Use write = lastWrite.get(access.variable());
        requireBefore(
            reads.isEmpty() && write != null ? List.of(write) : reads, member, access.variable());
      }
    }
    Vertex until = members.get(members.size() - 1);
    for (Vertex member : members) {
      for (Access access : member.accesses) {
        if (access.writes()) {
          lastWrite.put(access.variable(), new Use(member, until));
          readsSince.remove(access.variable());
        } else {
          readsSince
              .computeIfAbsent(access.variable(), unused -> new ArrayList<>())
              .add(new Use(member, until));
        }
      }
    }
  }

  private void requireBefore(List<Use> uses, Vertex later, Variable variable) {
    // One search serves all the uses: it goes back only as far as the use at hand, and goes on from
    // there for an earlier one.
    PriorityQueue<Vertex> frontier =
        new PriorityQueue<>(Comparator.comparingInt(vertex -> -vertex.index));
    frontier.add(later);
    searches++;
    for (int k = uses.size() - 1; k >= 0; k--) {
      Vertex earlier = uses.get(k).until();
      boolean found = visitedBy[earlier.index] == searches;
      while (!found && !frontier.isEmpty() && frontier.element().index > earlier.index) {
        found = isUnder(frontier.element(), earlier);
        for (Vertex next : found ? List.<Vertex>of() : frontier.remove().after) {
          if (visitedBy[next.index] != searches) {
            visitedBy[next.index] = searches;
            frontier.add(next);
          }
          found |= next.equals(earlier);
        }
      }
      if (!found) {
        Vertex other = uses.get(k).at();
        diagnostics.report(
            Code.RACE,
            later.span,
            "'"
                + later.path
                + "' and '"
                + other.path
                + "' ("
                + other.span.cite()
                + ") both use "
                + variable
                + ", one of them writes it, and neither precedes the other",
            "say which comes first, with a Signal from the Done of one to the Start of the other");
      }
    }
  }

  private boolean isUnder(Vertex vertex, Vertex root) {
    int offset = treeNumber[vertex.index] - treeNumber[root.index];
    return offset >= 0 && offset < treeSize[root.index];
  }
}
