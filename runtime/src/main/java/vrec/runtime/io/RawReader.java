package vrec.runtime.io;

import java.nio.ByteBuffer;
import java.util.function.Consumer;
import vrec.runtime.api.DataType;
import vrec.runtime.api.ValueInput;

/** Little-endian values from a file. */
final class RawReader implements ValueInput, OpenStream {
  private final ByteSource source;
  private final DataType type;
  private final Consumer<String> warnings;
  private long count;
  private boolean warned;

  RawReader(ByteSource source, DataType type, Consumer<String> warnings) {
    this.source = source;
    this.type = type;
    this.warnings = warnings;
  }

  @Override
  public int read(Object values, int wanted) {
    ByteBuffer bytes = source.buffer();
    int done = 0;
    while (done < wanted && !ended()) {
      int end = done + Math.min(wanted - done, bytes.remaining() / type.sizeBytes());
      for (; done < end; done++) {
        if (values instanceof float[] floats) {
          floats[done] = bytes.getFloat();
        } else {
          type.set(
              values,
              done,
              switch (type.sizeBytes()) {
                case 1 -> bytes.get();
                case 2 -> bytes.getShort();
                case 4 -> bytes.getInt();
                default -> bytes.getLong();
              });
        }
      }
    }
    count += done;
    return done;
  }

  @Override
  public boolean ended() {
    if (source.require(type.sizeBytes())) {
      return false;
    }
    if (source.buffer().hasRemaining() && !warned) {
      warned = true;
      warnings.accept(
          source.name() + " ends in part of a " + type.keyword() + " value, which is left out");
    }
    return true;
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
