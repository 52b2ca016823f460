package vrec.frontend.model;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A use of a variable. Counting, and any use of a stream, are writes. */
public record Access(Variable variable, boolean writes) {
  /** One access for each variable, in the order of first use. */
  public static List<Access> merge(Collection<Access> accesses) {
    Map<Variable, Access> merged = new LinkedHashMap<>();
    for (Access access : accesses) {
      merged.merge(
          access.variable(), access, (earlier, later) -> earlier.writes() ? earlier : later);
    }
    return List.copyOf(merged.values());
  }
}
