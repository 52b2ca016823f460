package vrec.hwdesc;

import java.util.List;
import java.util.Optional;
import vrec.frontend.expression.Rational;
import vrec.frontend.source.Span;

/**
 * A hardware model.
 *
 * @param modules in the order of their IDs
 * @param library the Library attribute, and its place
 */
public record Hardware(
    String name,
    Span span,
    List<ProcessingModule> modules,
    Rational latencyMicros,
    Rational microsPerByte,
    Optional<Reference> library) {
  /** A file that another names. */
  public record Reference(String file, Span span) {}

  public Optional<ProcessingModule> module(int id) {
    return modules.stream().filter(module -> module.id() == id).findFirst();
  }

  /** How long after its producer ends a signal arrives on another module. */
  public long transferTime(long bytes) {
    return latencyMicros.signum() == 0 && microsPerByte.signum() == 0
        ? 0
        : Time.plus(
            Time.ofMicros(latencyMicros), Time.ofMicros(microsPerByte.times(Rational.of(bytes))));
  }
}
