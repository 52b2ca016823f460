/** The search for an optimal placement, with OR-Tools' CP-SAT. */
@NullMarked
package vrec.kernel.exact;

import org.jspecify.annotations.NullMarked;
