/**
 * From a plan to a PSM: the tasks that hold a body together, the waits that order it, and its
 * buffers.
 */
@NullMarked
package vrec.kernel.sync;

import org.jspecify.annotations.NullMarked;
