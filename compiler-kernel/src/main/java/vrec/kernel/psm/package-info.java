/** The platform-specific model: tasks on hardware threads, with their synchronization. */
@NullMarked
package vrec.kernel.psm;

import org.jspecify.annotations.NullMarked;
