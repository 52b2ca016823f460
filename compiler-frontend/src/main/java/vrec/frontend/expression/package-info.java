/** Compile-time values, and the expressions that compute them exactly. */
@NullMarked
package vrec.frontend.expression;

import org.jspecify.annotations.NullMarked;
