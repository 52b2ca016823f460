/** From a file to the artifacts in a folder. */
@NullMarked
package vrec.cli.build;

import org.jspecify.annotations.NullMarked;
