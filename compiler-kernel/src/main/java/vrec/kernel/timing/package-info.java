/** How long a schedule takes, and how short any could be. */
@NullMarked
package vrec.kernel.timing;

import org.jspecify.annotations.NullMarked;
