package vrec.kernel.psm;

import org.jspecify.annotations.Nullable;
import vrec.frontend.source.Span;
import vrec.hwdesc.ThreadId;

/**
 * One step of a hardware thread. Tasks are compared by identity.
 *
 * @param order its place among that thread's tasks in the same body; gaps are allowed
 * @param span its place in a PSM file, or else that of its block
 */
public record Task(ThreadId thread, int order, Action action, Span span) {
  public String name() {
    return action.name();
  }

  /** For messages: its name, its thread and its line. */
  public String cite() {
    return "'" + name() + "' (" + thread + (span.isPlaced() ? ", " + span.cite() : "") + ")";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }
}
