package vrec.runtime.io;

import java.nio.ByteBuffer;
import vrec.runtime.api.DataType;
import vrec.runtime.api.ValueOutput;

/** Little-endian values to a file. */
final class RawWriter implements ValueOutput, OpenStream {
  private final ByteSink sink;
  private final DataType type;
  private long count;

  RawWriter(ByteSink sink, DataType type) {
    this.sink = sink;
    this.type = type;
  }

  @Override
  public void write(Object values, int size) {
    synchronized (sink) {
      for (int k = 0; k < size; k++) {
        ByteBuffer bytes = sink.room(Long.BYTES);
        if (values instanceof float[] floats) {
          bytes.putFloat(floats[k]);
          continue;
        }
        long value = type.get(values, k);
        switch (type.sizeBytes()) {
          case 1 -> bytes.put((byte) value);
          case 2 -> bytes.putShort((short) value);
          case 4 -> bytes.putInt((int) value);
          default -> bytes.putLong(value);
        }
      }
      count += size;
    }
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
