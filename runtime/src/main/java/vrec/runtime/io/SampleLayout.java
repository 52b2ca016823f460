package vrec.runtime.io;

import java.nio.ByteOrder;

/**
 * What a file says of its samples.
 *
 * @param rateHz 0 if it does not say
 */
record SampleLayout(SampleFormat format, ByteOrder order, double rateHz) {}
