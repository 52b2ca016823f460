package vrec.frontend.elaborate;

import java.util.HashMap;
import java.util.Map;
import vrec.frontend.model.Binding;
import vrec.frontend.primitive.Pin;
import vrec.frontend.primitive.Signature;
import vrec.frontend.source.Span;

/** A block of a primitive. */
final class BlockVertex extends Vertex {
  final Signature signature;

  /** For each pin, its port or its link; neither for an optional link that is left out. */
  final Map<Pin, Port> ports = new HashMap<>(4);

  final Map<Pin, Binding> links = new HashMap<>(2);

  BlockVertex(String prefix, String name, Span span, Signature signature) {
    super(prefix, name, span);
    this.signature = signature;
  }
}
