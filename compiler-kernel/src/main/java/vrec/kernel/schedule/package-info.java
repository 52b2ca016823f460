/**
 * From a model to a plan: the shapes of its loops and branches, and the placement of every body.
 */
@NullMarked
package vrec.kernel.schedule;

import org.jspecify.annotations.NullMarked;
