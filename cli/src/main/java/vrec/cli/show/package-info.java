/** Results as text for people, and as JSON. */
@NullMarked
package vrec.cli.show;

import org.jspecify.annotations.NullMarked;
