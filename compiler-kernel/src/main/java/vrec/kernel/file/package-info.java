/** The PSM as an XML file. */
@NullMarked
package vrec.kernel.file;

import org.jspecify.annotations.NullMarked;
