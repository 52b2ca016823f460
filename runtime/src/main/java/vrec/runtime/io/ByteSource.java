package vrec.runtime.io;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.channels.ReadableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import vrec.runtime.api.RunFailure;

/** Buffered bytes from a file or pipe. It never waits for more than it was asked for. */
final class ByteSource implements AutoCloseable {
  /** Small enough to stay in a core's cache between the system's copy and ours. */
  static final int CAPACITY = 1 << 17;

  private final String name;
  private final ReadableByteChannel channel;
  private final ByteBuffer buffer =
      ByteBuffer.allocateDirect(CAPACITY).order(ByteOrder.LITTLE_ENDIAN).limit(0);
  private long allowedBytes = Long.MAX_VALUE;
  private boolean drained;

  ByteSource(String name, ReadableByteChannel channel) {
    this.name = name;
    this.channel = channel;
  }

  static ByteSource open(String file) {
    if (file.equals("-")) {
      return new ByteSource("standard input", new FileInputStream(FileDescriptor.in).getChannel());
    }
    if (Files.isDirectory(Path.of(file))) {
      throw new RunFailure("cannot read " + file + ": it is a directory");
    }
    try {
      return new ByteSource(file, FileChannel.open(Path.of(file)));
    } catch (IOException e) {
      throw RunFailure.of("cannot read " + file, e);
    }
  }

  String name() {
    return name;
  }

  /** The bytes at hand, from its position to its limit. */
  ByteBuffer buffer() {
    return buffer;
  }

  /**
   * Waits until that many bytes, at most {@link #CAPACITY}, are at hand; false if the input ends
   * first.
   */
  boolean require(int bytes) {
    return buffer.remaining() >= bytes || refill(bytes);
  }

  private boolean refill(int bytes) {
    buffer.compact();
    try {
      while (buffer.position() < bytes && !drained) {
        buffer.limit(buffer.position() + (int) Math.min(buffer.remaining(), allowedBytes));
        int read = allowedBytes == 0 ? -1 : channel.read(buffer);
        drained = read < 0;
        allowedBytes -= Math.max(read, 0);
      }
    } catch (IOException e) {
      throw RunFailure.of("cannot read " + name, e);
    } finally {
      buffer.flip();
    }
    return buffer.remaining() >= bytes;
  }

  /** Passes over bytes; false if the input ends first. */
  boolean skip(long bytes) {
    long left = bytes;
    while (left > 0 && require(1)) {
      int step = (int) Math.min(left, buffer.remaining());
      buffer.position(buffer.position() + step);
      left -= step;
    }
    return left == 0;
  }

  /** Makes the input end that many bytes from here. */
  void endAfter(long bytes) {
    allowedBytes = Math.max(0, bytes - buffer.remaining());
    buffer.limit(buffer.position() + (int) Math.min(bytes, buffer.remaining()));
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw RunFailure.of("cannot close " + name, e);
    }
  }
}
