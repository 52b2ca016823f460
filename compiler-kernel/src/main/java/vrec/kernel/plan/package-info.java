/** A mapping and an order, before there is any synchronization. */
@NullMarked
package vrec.kernel.plan;

import org.jspecify.annotations.NullMarked;
