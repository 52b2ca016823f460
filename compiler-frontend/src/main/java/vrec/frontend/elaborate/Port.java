package vrec.frontend.elaborate;

import org.jspecify.annotations.Nullable;
import vrec.frontend.model.Keywords;
import vrec.frontend.model.Variable;
import vrec.frontend.source.Span;
import vrec.runtime.api.DataType;

/** One end of a signal. */
final class Port {
  final Vertex vertex;

  /** As a signal would name it. */
  final String name;

  final DataType type;
  final int size;

  /** Where its data comes from, unless a node makes it here. */
  @Nullable Port source;

  /** The first signal that leads here. */
  @Nullable Span wiredAt;

  /** Set on a node's output once the node has been lowered. */
  @Nullable Variable variable;

  Port(Vertex vertex, String name, DataType type, int size) {
    this.vertex = vertex;
    this.name = name;
    this.type = type;
    this.size = size;
  }

  static Port trigger(Vertex vertex, String name) {
    return new Port(vertex, name, DataType.TRIGGER, 0);
  }

  boolean isTrigger() {
    return type == DataType.TRIGGER;
  }

  /**
   * The variable that its data is in, through any number of modules' ports; zeros if nothing makes
   * any.
   */
  Variable resolve() {
    Port port = this;
    while (port.variable == null && port.source != null) {
      port = port.source;
    }
    Variable found =
        port.variable == null ? Variable.signal(Keywords.ZERO, type, size) : port.variable;
    for (Port passed = this; passed != null && passed.variable == null; passed = passed.source) {
      passed.variable = found;
    }
    return found;
  }

  String shape() {
    return isTrigger() ? "a trigger" : size + " of " + type.keyword();
  }
}
