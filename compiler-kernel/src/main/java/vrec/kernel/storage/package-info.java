/** Which arrays a PSM needs, and which of them each task uses. */
@NullMarked
package vrec.kernel.storage;

import org.jspecify.annotations.NullMarked;
