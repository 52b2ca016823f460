package vrec.frontend.primitive;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vrec.frontend.expression.Value;
import vrec.runtime.api.DataType;

/**
 * A primitive with its parameters filled in. Blocks that agree in all of them share one.
 *
 * @param arguments for the implementation's constructor
 * @param shapes one for each of the type's pins
 * @param length how many elements the block may be cut into; 1 if it may not be cut
 */
public record Signature(
    PrimitiveType type,
    Map<String, Value> parameters,
    List<Object> arguments,
    List<Shape> shapes,
    int length) {
  /**
   * A pin's type, size and count.
   *
   * @param cut whether a piece of the block touches only its own share of this port
   */
  public record Shape(Optional<DataType> type, int size, long count, boolean cut) {}

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }
}
