/** What a primitive is written against: its declaration, element types and streams. */
@NullMarked
package vrec.runtime.api;

import org.jspecify.annotations.NullMarked;
