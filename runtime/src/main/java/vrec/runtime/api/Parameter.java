package vrec.runtime.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A compile-time constant: a number, boolean, text, {@link DataType} or array. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
public @interface Parameter {
  String name();

  /** The default, as a model would write it; without one, every block must give a value. */
  String value() default "";

  /** For a list, the type of its elements. */
  String type() default "";

  /** For a list, the length that it must have unless it is a single value. */
  String size() default "";
}
