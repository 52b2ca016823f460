/** Test traffic and a radio channel, for the tests and the benchmarks of the example radios. */
@NullMarked
package vrec.examples;

import org.jspecify.annotations.NullMarked;
