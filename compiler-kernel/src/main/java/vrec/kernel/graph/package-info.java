/** What depends on what in a model. */
@NullMarked
package vrec.kernel.graph;

import org.jspecify.annotations.NullMarked;
