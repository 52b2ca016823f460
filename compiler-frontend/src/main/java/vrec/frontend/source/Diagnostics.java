package vrec.frontend.source;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Collects the independent errors of a stage, so that one run reports them all. */
public final class Diagnostics {
  private record Key(Code code, Span span, String message) {}

  /** By key, since a library module repeats its error in every instance. */
  private final Map<Key, Diagnostic> errors = new LinkedHashMap<>();

  public void report(Code code, Span span, String message, String hint) {
    report(new Mistake(code, span, message, hint));
  }

  public void report(Mistake mistake) {
    for (Diagnostic error : mistake.diagnostics()) {
      errors.putIfAbsent(new Key(error.code(), error.span(), error.message()), error);
    }
  }

  /** Runs a step; false if it met a mistake, which is then recorded. */
  public boolean attempt(Runnable step) {
    return value(
            () -> {
              step.run();
              return true;
            })
        .isPresent();
  }

  /** A step's result, or nothing if it met a mistake, which is then recorded. */
  public <T> Optional<T> value(Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (Mistake mistake) {
      report(mistake);
      return Optional.empty();
    }
  }

  /** Throws all the errors so far, in the order of their places. */
  public void failIfErrors() {
    if (!errors.isEmpty()) {
      throw new Mistake(
          errors.values().stream()
              .sorted(
                  Comparator.comparing((Diagnostic error) -> error.span().file().name())
                      .thenComparingInt(error -> error.span().offset()))
              .toList());
    }
  }
}
