/** What people and scripts are told about a PSM. */
@NullMarked
package vrec.kernel.summary;

import org.jspecify.annotations.NullMarked;
