package vrec.runtime.io;

import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import vrec.runtime.api.Frame;

/** The radiotap header, which carries how a frame travelled. */
final class Radiotap {
  static final int LINK_TYPE = 127;
  static final int WRITTEN_BYTES = 19;
  private static final int HAS_TIME = 1;
  private static final int HAS_FLAGS = 1 << 1;
  private static final int HAS_RATE = 1 << 2;
  private static final int HAS_SIGNAL = 1 << 5;
  private static final int SHORT_PREAMBLE = 0x02;
  private static final int FCS_AT_END = 0x10;
  private static final int PADDED = 0x20;
  private static final int BAD_FCS = 0x40;

  private Radiotap() {}

  static void write(ByteBuffer bytes, Frame frame) {
    int flags =
        FCS_AT_END | (frame.shortPreamble ? SHORT_PREAMBLE : 0) | (frame.badFcs ? BAD_FCS : 0);
    bytes
        .putShort((short) 0)
        .putShort((short) WRITTEN_BYTES)
        .putInt(HAS_TIME | HAS_FLAGS | HAS_RATE | HAS_SIGNAL);
    bytes.putLong(frame.timeNanos / 1000).put((byte) flags).put((byte) frame.rate);
    bytes.put((byte) Math.max(Byte.MIN_VALUE, Math.min(Byte.MAX_VALUE, frame.levelDb)));
  }

  /**
   * Takes the header off the front of a frame's bytes, and adds the FCS if the capture left it out.
   *
   * @throws IllegalArgumentException with the cause, if the header is malformed
   */
  static void strip(Frame frame, CRC32 crc) {
    byte[] bytes = frame.bytes;
    int length = (bytes[2] & 0xFF) | (bytes[3] & 0xFF) << 8;
    if (frame.length < 8 || bytes[0] != 0 || length < 8 || length > frame.length) {
      throw new IllegalArgumentException("its radiotap header is malformed");
    }
    int present = bytes[4];
    int at = 8;
    while (bytes[at - 1] < 0 && at < length) {
      at += 4;
    }
    at = (present & HAS_TIME) == 0 ? at : (at + 7) / 8 * 8 + 8;
    if (at + Integer.bitCount(present & (HAS_FLAGS | HAS_RATE)) > length) {
      throw new IllegalArgumentException("its radiotap header is shorter than its fields");
    }
    int flags = (present & HAS_FLAGS) == 0 ? 0 : bytes[at++];
    if ((flags & PADDED) != 0) {
      throw new IllegalArgumentException(
          "the capture pads its 802.11 header, which cannot be sent");
    }
    frame.rate = (present & HAS_RATE) == 0 ? 0 : bytes[at] & 0xFF;
    frame.shortPreamble = (flags & SHORT_PREAMBLE) != 0;
    frame.badFcs = (flags & BAD_FCS) != 0;
    frame.length -= length;
    System.arraycopy(bytes, length, bytes, 0, frame.length);
    if ((flags & FCS_AT_END) == 0) {
      crc.reset();
      crc.update(bytes, 0, frame.length);
      for (int k = 0; k < 4; k++) {
        bytes[frame.length++] = (byte) (crc.getValue() >> (8 * k));
      }
    }
  }
}
