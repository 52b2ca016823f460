/** XML to and from a tree whose elements know their place. */
@NullMarked
package vrec.frontend.xml;

import org.jspecify.annotations.NullMarked;
