package vrec.runtime.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A link to a flag, a {@code boolean[1]}, that the primitive may write. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
public @interface Active {
  String name();

  /** Whether a block may leave it unlinked; the argument is then null. */
  boolean optional() default false;
}
