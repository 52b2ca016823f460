/** The command line of a generated program, and what it shows of a run. */
@NullMarked
package vrec.runtime.launch;

import org.jspecify.annotations.NullMarked;
