package vrec.kernel.psm;

import java.util.Locale;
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
  private static final int LONGEST_LABEL = 200;

  public String name() {
    return action instanceof Action.Milestone
        ? action.name().toLowerCase(Locale.ROOT)
        : action.name();
  }

  /**
   * For traces and failures: its name after the path to its body, and its block's line in the PIM.
   */
  public String label(String path) {
    String name = path + name();
    String shown =
        name.length() > LONGEST_LABEL
            ? "..." + name.substring(name.offsetByCodePoints(name.length(), -LONGEST_LABEL / 2))
            : name;
    return action instanceof Action.Fire fire
        ? shown + " (" + fire.block().label().origin() + ")"
        : shown;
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
