package vrec.runtime.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A link to a memory that the primitive only reads. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
public @interface ReadOnly {
  String name();

  /** A type such as {@code T_Bit}, or {@code $Type}; by default the signed type of the array. */
  String type() default "";

  /** The fewest elements that the memory may have, as an expression of the parameters. */
  String size() default "1";
}
