package vrec.frontend.source;

import java.util.List;
import java.util.stream.Collectors;

/**
 * Abandons the element at hand because of an error in the user's input. {@link Diagnostics}
 * collects them.
 */
public final class Mistake extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Diagnostic> diagnostics;

  public Mistake(Code code, Span span, String message, String hint) {
    this(List.of(new Diagnostic(code, span, message, hint)));
  }

  Mistake(List<Diagnostic> diagnostics) {
    super(null, null, false, false);
    this.diagnostics = List.copyOf(diagnostics);
  }

  /** For an element that only fails because of another, whose error is already known. */
  public static Mistake alreadyReported() {
    return new Mistake(List.of());
  }

  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  @Override
  public String getMessage() {
    int shown = 20;
    return diagnostics.stream().limit(shown).map(Diagnostic::render).collect(Collectors.joining())
        + (diagnostics.size() > shown
            ? "and " + (diagnostics.size() - shown) + " more errors\n"
            : "");
  }
}
