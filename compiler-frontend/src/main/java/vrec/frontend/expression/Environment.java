package vrec.frontend.expression;

import java.util.Collection;
import java.util.Map;
import java.util.TreeSet;
import vrec.frontend.source.Code;
import vrec.frontend.source.Mistake;
import vrec.frontend.source.Span;
import vrec.frontend.source.Spelling;

/** Gives the values of the names in an expression. */
public interface Environment {
  Environment EMPTY = of(Map.of());

  /**
   * Looks a parameter up.
   *
   * @throws Mistake placed at {@code use}, if there is none of that name
   */
  Value lookUp(String name, Span use);

  static Environment of(Map<String, ? extends Value> values) {
    return (name, use) -> {
      Value value = values.get(name);
      if (value == null) {
        throw unknown(name, use, new TreeSet<>(values.keySet()));
      }
      return value;
    };
  }

  static Mistake unknown(String name, Span use, Collection<String> known) {
    return new Mistake(
        Code.UNKNOWN_PARAMETER,
        use,
        "no parameter named '" + name + "' is in scope",
        Spelling.hint(name, known, "parameters"));
  }
}
