/** From a verified PSM to Java source, a jar and a launcher. */
@NullMarked
package vrec.codegen;

import org.jspecify.annotations.NullMarked;
