package vrec.frontend.elaborate;

import java.util.Optional;
import java.util.function.Predicate;
import vrec.frontend.source.Span;
import vrec.frontend.xml.XmlElement;

/**
 * One end of a Signal element, as written. {@code block} is empty for the enclosing module's own
 * port.
 */
record Endpoint(Optional<String> block, String port, Span span) {
  /** Splits at the last dot, or at an earlier one if only that names a block. */
  static Endpoint parse(
      XmlElement signal, String attribute, Predicate<String> isBlock, Predicate<String> isOwnPort) {
    String text = signal.get(attribute);
    int dot = text.lastIndexOf('.');
    while (dot >= 0 && !isBlock.test(text.substring(0, dot))) {
      dot = text.lastIndexOf('.', dot - 1);
    }
    if (dot < 0 && !isOwnPort.test(text)) {
      dot = text.lastIndexOf('.');
    }
    return new Endpoint(
        dot < 0 ? Optional.empty() : Optional.of(text.substring(0, dot)),
        text.substring(dot + 1),
        signal.span(attribute));
  }
}
