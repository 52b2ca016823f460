package vrec.hwdesc;

import vrec.frontend.expression.Expression;
import vrec.frontend.source.Span;

/**
 * One way to run a primitive.
 *
 * @param on a module's class or, if it is a number, its ID
 */
public record Implementation(int id, String on, Formula time, Formula maxTime) {
  /** A time in microseconds, in terms of a block's parameters and {@code $VRE_LANES}. */
  public record Formula(String text, Expression expression, Span span) {}

  public boolean runsOn(ProcessingModule module) {
    return on.equalsIgnoreCase(module.moduleClass()) || on.equals(Integer.toString(module.id()));
  }
}
