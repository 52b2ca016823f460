/** The benchmarks. Each compares things that it measures in turn, within one run. */
@NullMarked
package vrec.bench;

import org.jspecify.annotations.NullMarked;
