/** Source files, places in them, and the errors that point there. */
@NullMarked
package vrec.frontend.source;

import org.jspecify.annotations.NullMarked;
