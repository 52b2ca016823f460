package vrec.frontend.source;

import java.util.HashMap;
import java.util.Map;

/** Hands out names that differ from all it has handed out before. */
public final class UniqueNames {
  private final String separator;
  private final Map<String, Integer> uses = new HashMap<>();

  /** {@code separator} goes between a name and the number that sets it apart. */
  public UniqueNames(String separator) {
    this.separator = separator;
  }

  public boolean isTaken(String name) {
    return uses.containsKey(name);
  }

  public String take(String wanted) {
    String name = wanted;
    while (uses.putIfAbsent(name, 1) != null) {
      name = wanted + separator + uses.merge(wanted, 1, Integer::sum);
    }
    return name;
  }
}
