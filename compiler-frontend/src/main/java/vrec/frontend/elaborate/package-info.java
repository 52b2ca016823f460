/** From the elements of a PIM to a checked, flattened model. */
@NullMarked
package vrec.frontend.elaborate;

import org.jspecify.annotations.NullMarked;
