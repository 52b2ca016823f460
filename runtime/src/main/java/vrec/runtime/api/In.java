package vrec.runtime.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** An input port, which the primitive only reads. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
public @interface In {
  String name();

  /** A type such as {@code T_Bit}, or {@code $Type}; by default the signed type of the array. */
  String type() default "";

  /** The number of elements, as an expression of the parameters. */
  String size() default "1";
}
