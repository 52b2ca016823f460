/** Placing the jobs of one body on threads: the problem, its solutions, and the heuristics. */
@NullMarked
package vrec.kernel.place;

import org.jspecify.annotations.NullMarked;
