package vrec.runtime.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A link to a counter of any integer type. The primitive gets its value as a {@code long}; the
 * program adds the count afterwards, which lets the compiler compute the value for any iteration.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
public @interface Counter {
  String name();

  /** What each call adds, as an expression of the parameters. */
  String count();
}
