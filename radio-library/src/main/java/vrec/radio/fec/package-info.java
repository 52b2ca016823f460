/**
 * Bits: scrambling, interleaving, channel codes and checksums. A byte's least significant bit comes
 * first, and a soft bit is positive for 1.
 */
@NullMarked
package vrec.radio.fec;

import org.jspecify.annotations.NullMarked;
