/** The parts of the 802.11a/g and 802.11b physical layers that no other radio shares. */
@NullMarked
package vrec.radio.wlan;

import org.jspecify.annotations.NullMarked;
