/** The vrec command. */
@NullMarked
package vrec.cli;

import org.jspecify.annotations.NullMarked;
