/** A checked, flattened model. Its parts are compared by identity. */
@NullMarked
package vrec.frontend.model;

import org.jspecify.annotations.NullMarked;
