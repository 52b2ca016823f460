/** The interfaces of primitives, whether a Java class or a model declares them. */
@NullMarked
package vrec.frontend.primitive;

import org.jspecify.annotations.NullMarked;
