/** Hardware models, implementation libraries and the built-in platforms. */
@NullMarked
package vrec.hwdesc;

import org.jspecify.annotations.NullMarked;
