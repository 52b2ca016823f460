package vrec.runtime.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import vrec.runtime.api.RunFailure;

/** WAV and RF64 files with I and Q as their two channels. */
final class Wav {
  static final int HEADER_BYTES = 44;
  private static final int RIFF = tag("RIFF");
  private static final int RF64 = tag("RF64");
  private static final int WAVE = tag("WAVE");
  private static final int FORMAT = tag("fmt ");
  private static final int DATA = tag("data");
  private static final int PCM = 1;
  private static final int FLOAT = 3;
  private static final int EXTENSIBLE = 0xFFFE;

  /** What a writer that cannot go back puts for a size; others put 0, or 2^31 less a little. */
  private static final long UNKNOWN_SIZE = 0xFFFFFFFFL;

  private Wav() {}

  private static int tag(String name) {
    return ByteBuffer.wrap(name.getBytes(UTF_8)).order(ByteOrder.LITTLE_ENDIAN).getInt();
  }

  static boolean starts(ByteSource source) {
    ByteBuffer bytes = source.buffer();
    return source.require(12)
        && (bytes.getInt(0) == RIFF || bytes.getInt(0) == RF64)
        && bytes.getInt(8) == WAVE;
  }

  /** Reads up to the first sample. */
  static SampleLayout read(ByteSource source) {
    ByteBuffer bytes = source.buffer();
    source.skip(12);
    SampleLayout layout = null;
    while (source.require(8)) {
      int chunk = bytes.getInt();
      long size = Integer.toUnsignedLong(bytes.getInt());
      if (chunk == DATA && layout != null) {
        if (size != 0 && size != UNKNOWN_SIZE && size >> 16 != 0x7FFF) {
          source.endAfter(size);
        }
        return layout;
      }
      if (chunk == FORMAT && size >= 16 && source.require((int) Math.min(size, 26))) {
        layout = layout(source.name(), bytes.slice().order(ByteOrder.LITTLE_ENDIAN), size);
      }
      source.skip(size + size % 2);
    }
    throw new RunFailure(
        source.name() + ": the WAV header is cut short, or lacks its format or data");
  }

  private static SampleLayout layout(String file, ByteBuffer chunk, long size) {
    int coding =
        chunk.getChar(0) == EXTENSIBLE && size >= 26 ? chunk.getChar(24) : chunk.getChar(0);
    int channels = chunk.getChar(2);
    int bits = chunk.getChar(14);
    if (channels != 2) {
      throw new RunFailure(file + ": I and Q need 2 channels, but it has " + channels);
    }
    SampleFormat format =
        switch (coding == PCM ? bits : coding == FLOAT ? -bits : 0) {
          case 8 -> SampleFormat.CU8;
          case 16 -> SampleFormat.CS16;
          case 24 -> SampleFormat.CS24;
          case 32 -> SampleFormat.CS32;
          case -32 -> SampleFormat.CF32;
          case -64 -> SampleFormat.CF64;
          default ->
              throw new RunFailure(
                  file
                      + ": WAV coding "
                      + coding
                      + " with "
                      + bits
                      + " bits cannot be read; save it as PCM or float");
        };
    return new SampleLayout(
        format, ByteOrder.LITTLE_ENDIAN, (double) Integer.toUnsignedLong(chunk.getInt(4)));
  }

  /** The header for 16-bit samples; {@code dataBytes} is negative while unknown. */
  static ByteBuffer header(double rateHz, long dataBytes) {
    boolean known = dataBytes >= 0 && dataBytes + HEADER_BYTES < UNKNOWN_SIZE;
    int rate = (int) Math.round(rateHz);
    return ByteBuffer.allocate(HEADER_BYTES)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putInt(RIFF)
        .putInt((int) (known ? dataBytes + HEADER_BYTES - 8 : UNKNOWN_SIZE))
        .putInt(WAVE)
        .putInt(FORMAT)
        .putInt(16)
        .putShort((short) PCM)
        .putShort((short) 2)
        .putInt(rate)
        .putInt(4 * rate)
        .putShort((short) 4)
        .putShort((short) 16)
        .putInt(DATA)
        .putInt((int) (known ? dataBytes : UNKNOWN_SIZE))
        .flip();
  }
}
