/** Running a model without compiling it. */
@NullMarked
package vrec.cli.reference;

import org.jspecify.annotations.NullMarked;
