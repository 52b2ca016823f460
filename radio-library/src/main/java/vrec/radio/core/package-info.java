/** The core primitives of the language. They work on any element type, and integers wrap. */
@NullMarked
package vrec.radio.core;

import org.jspecify.annotations.NullMarked;
