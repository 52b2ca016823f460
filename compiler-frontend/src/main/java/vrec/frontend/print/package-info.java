/** From a model back to text. */
@NullMarked
package vrec.frontend.print;

import org.jspecify.annotations.NullMarked;
