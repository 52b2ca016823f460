/** Implementation libraries: estimated from operation counts, or measured on this machine. */
@NullMarked
package vrec.cli.profile;

import org.jspecify.annotations.NullMarked;
