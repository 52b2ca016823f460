package vrec.runtime.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The operations in one call of a primitive, as expressions of its parameters. Library times derive
 * from them.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Work {
  /** Operations that the lanes of a vector unit can share. */
  String vector() default "0";

  /** Operations that run one after another. */
  String scalar() default "0";

  /** How many times the expected work the worst call takes. */
  String worst() default "1";
}
