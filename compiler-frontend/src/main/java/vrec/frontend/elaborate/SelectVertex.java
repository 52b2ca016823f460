package vrec.frontend.elaborate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import vrec.frontend.model.Variable;
import vrec.frontend.source.Span;

/** A Select, and the branch that it opens. Exactly one of the three kinds of case is present. */
final class SelectVertex extends Vertex {
  /** {@code data} is what the arm sends to the EndSelect, unless that is a trigger. */
  record Arm(OptionalLong value, Vertex vertex, Optional<Port> data) {}

  OptionalLong constantCase = OptionalLong.empty();
  Optional<Variable> memoryCase = Optional.empty();
  Optional<Port> messageCase = Optional.empty();
  final List<Arm> arms = new ArrayList<>();
  Optional<Vertex> end = Optional.empty();

  /** The EndSelect's Z. */
  Optional<Port> output = Optional.empty();

  SelectVertex(String prefix, String name, Span span) {
    super(prefix, name, span);
  }

  /** The Select, its arms and its EndSelect, in that order. */
  List<Vertex> members() {
    return Stream.of(Stream.<Vertex>of(this), arms.stream().map(Arm::vertex), end.stream())
        .flatMap(part -> part)
        .toList();
  }
}
