package vrec.runtime.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a class a primitive. It has one public constructor, whose arguments are {@link Parameter}s,
 * and one public method {@code run}, whose arguments are its ports and links.
 *
 * <p>A primitive keeps nothing from one call to the next, and writes each output whole. It may hold
 * tables and working space: every thread gets an instance of its own. A constructor refuses a
 * parameter by throwing {@link IllegalArgumentException}.
 *
 * <p>If the same package has a subclass named {@code Vector} + the class's name, programs use that
 * one wherever the Vector API is available.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Primitive {
  /** One sentence for listings. */
  String summary();

  /**
   * The parameter along which the block may be cut. Its {@code run} then ends with {@code int from,
   * int to}, and computes only those elements.
   */
  String elementwise() default "";
}
