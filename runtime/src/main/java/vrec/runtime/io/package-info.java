/** Streams on files and pipes, in each of the file formats. */
@NullMarked
package vrec.runtime.io;

import org.jspecify.annotations.NullMarked;
