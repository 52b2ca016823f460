/**
 * The proof that a PSM carries out its model. It reads only the PSM, and shares no logic with what
 * made it.
 */
@NullMarked
package vrec.kernel.verify;

import org.jspecify.annotations.NullMarked;
