/** The built-in primitives. */
@NullMarked
package vrec.radio;

import org.jspecify.annotations.NullMarked;
