package vrec.runtime.io;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32;
import vrec.runtime.api.Frame;
import vrec.runtime.api.FrameInput;
import vrec.runtime.api.RunFailure;

/** Radiotap frames from a pcap or pcapng file of either byte order. */
final class PcapReader implements FrameInput, OpenStream {
  static final int MICROSECONDS = 0xA1B2C3D4;
  private static final int NANOSECONDS = 0xA1B23C4D;
  private static final int SECTION = 0x0A0D0D0A;
  private static final int SECTION_ORDER = 0x1A2B3C4D;
  private static final int INTERFACE = 1;
  private static final int SIMPLE_PACKET = 3;
  private static final int ENHANCED_PACKET = 6;

  private final ByteSource source;
  private final ByteBuffer bytes;
  private final CRC32 crc = new CRC32();
  private final boolean inBlocks;
  private long count;

  PcapReader(ByteSource source) {
    this.source = source;
    bytes = source.buffer();
    int magic = source.require(24) ? bytes.getInt(0) : 0;
    inBlocks = magic == SECTION;
    if (isClassic(Integer.reverseBytes(magic))) {
      bytes.order(ByteOrder.BIG_ENDIAN);
    } else if (!isClassic(magic) && !inBlocks) {
      throw new RunFailure(source.name() + " is not a pcap or pcapng file");
    }
    if (!inBlocks) {
      requireRadiotap(bytes.getInt(20) & 0xFFFF);
      source.skip(24);
    }
  }

  private static boolean isClassic(int magic) {
    return magic == MICROSECONDS || magic == NANOSECONDS;
  }

  private void requireRadiotap(int linkType) {
    if (linkType != Radiotap.LINK_TYPE) {
      throw new RunFailure(
          source.name()
              + " has link type "
              + linkType
              + ", but frames need radiotap (127), which carries the rate");
    }
  }

  @Override
  public boolean read(Frame frame) {
    if (inBlocks) {
      return readBlocks(frame);
    }
    if (!source.require(1)) {
      return false;
    }
    require(16);
    packet(frame, field(8), field(12), 16);
    return true;
  }

  private boolean readBlocks(Frame frame) {
    while (source.require(1)) {
      require(12);
      int kind = (int) field(0);
      if (kind == SECTION && field(8) != SECTION_ORDER) {
        bytes.order(
            bytes.order() == ByteOrder.BIG_ENDIAN ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
      }
      long left = field(4);
      if (kind == INTERFACE) {
        requireRadiotap(bytes.getChar(bytes.position() + 8));
      } else if (kind == SIMPLE_PACKET) {
        left -= packet(frame, field(8), field(8), 12);
      } else if (kind == ENHANCED_PACKET) {
        require(28);
        left -= packet(frame, field(20), field(24), 28);
      }
      if (left < 4 || !source.skip(left)) {
        throw new RunFailure(
            source.name() + ": a block is damaged or cut short, after " + count + " packets");
      }
      if (kind == SIMPLE_PACKET || kind == ENHANCED_PACKET) {
        return true;
      }
    }
    return false;
  }

  /** Returns how many bytes it took. */
  private int packet(Frame frame, long captured, long original, int headerBytes) {
    if (captured > Frame.CAPACITY) {
      throw fault("it has " + captured + " bytes, more than any frame");
    }
    if (captured < original) {
      throw fault("only " + captured + " of its " + original + " bytes were captured");
    }
    frame.length = (int) captured;
    require(headerBytes + frame.length);
    bytes.position(bytes.position() + headerBytes).get(frame.bytes, 0, frame.length);
    try {
      Radiotap.strip(frame, crc);
    } catch (IllegalArgumentException e) {
      throw fault(String.valueOf(e.getMessage()));
    }
    frame.number = ++count;
    return headerBytes + (int) captured;
  }

  private long field(int offset) {
    return Integer.toUnsignedLong(bytes.getInt(bytes.position() + offset));
  }

  private void require(int size) {
    if (!source.require(size)) {
      throw fault("the file ends within it");
    }
  }

  private RunFailure fault(String cause) {
    return new RunFailure(source.name() + ": packet " + (count + 1) + ": " + cause);
  }

  @Override
  public long count() {
    return count;
  }

  @Override
  public void close() {
    source.close();
  }
}
