/** What generated code runs on: threads, synchronization and the state of parallel loops. */
@NullMarked
package vrec.runtime.exec;

import org.jspecify.annotations.NullMarked;
