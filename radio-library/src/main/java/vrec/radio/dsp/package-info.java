/**
 * General signal processing.
 *
 * <p>A complex vector of n elements is 2n floats: all real parts, then all imaginary ones. A batch
 * holds several vectors element by element, so that a vector unit works on all of them at once.
 * Positions count samples from the start of the stream.
 */
@NullMarked
package vrec.radio.dsp;

import org.jspecify.annotations.NullMarked;
