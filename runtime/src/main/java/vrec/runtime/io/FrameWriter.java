package vrec.runtime.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.Locale;
import vrec.runtime.api.Frame;
import vrec.runtime.api.FrameOutput;

/** Frames to a pcap file, or as a line each for people. On a pipe each is handed on at once. */
final class FrameWriter implements FrameOutput, OpenStream {
  private static final int SHOWN_BYTES = 24;

  private final ByteSink sink;
  private final boolean asLines;
  private long count;
  private long badCount;

  FrameWriter(ByteSink sink, boolean asLines) {
    this.sink = sink;
    this.asLines = asLines;
    if (!asLines) {
      sink.room(24)
          .putInt(PcapReader.MICROSECONDS)
          .putShort((short) 2)
          .putShort((short) 4)
          .putLong(0)
          .putInt(1 << 18)
          .putInt(Radiotap.LINK_TYPE);
      sink.flush();
    }
  }

  @Override
  public void write(Frame frame) {
    synchronized (sink) {
      count++;
      badCount += frame.badFcs ? 1 : 0;
      if (asLines) {
        writeLine(frame);
      } else {
        writeRecord(frame);
      }
      if (sink.isLive()) {
        sink.flush();
      }
    }
  }

  private void writeRecord(Frame frame) {
    int size = Radiotap.WRITTEN_BYTES + frame.length;
    long micros = frame.timeNanos / 1000;
    ByteBuffer bytes = sink.room(16 + size);
    bytes
        .putInt((int) (micros / 1_000_000))
        .putInt((int) (micros % 1_000_000))
        .putInt(size)
        .putInt(size);
    Radiotap.write(bytes, frame);
    bytes.put(frame.bytes, 0, frame.length);
  }

  private void writeLine(Frame frame) {
    byte[] line =
        String.format(
                Locale.ROOT,
                "%11.6f s %4s Mbit/s %4d dB %5d bytes  FCS %-3s  %s%s\n",
                (double) frame.timeNanos / 1e9,
                frame.rate / 2 + (frame.rate % 2 == 0 ? "" : ".5"),
                frame.levelDb,
                frame.length,
                frame.badFcs ? "bad" : "ok",
                HexFormat.of().formatHex(frame.bytes, 0, Math.min(frame.length, SHOWN_BYTES)),
                frame.length > SHOWN_BYTES ? "..." : "")
            .getBytes(UTF_8);
    sink.room(line.length).put(line);
  }

  long badCount() {
    return badCount;
  }

  @Override
  public long count() {
    return count;
  }

  @Override
  public void flush() {
    sink.flush();
  }

  @Override
  public void close() {
    sink.close();
  }
}
