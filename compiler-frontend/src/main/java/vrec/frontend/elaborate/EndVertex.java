package vrec.frontend.elaborate;

import vrec.frontend.source.Span;

/** An EndSelect. */
final class EndVertex extends Vertex {
  EndVertex(String prefix, String name, Span span) {
    super(prefix, name, span);
  }
}
