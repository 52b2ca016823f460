package vrec.frontend.model;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vrec.runtime.api.DataType;
import vrec.runtime.io.StreamSpec;

/** Whatever holds data: an output port's signal, a memory, a flag or a stream. */
public final class Variable {
  /** What it was declared as. */
  public enum Kind {
    SIGNAL,
    MEMORY,
    FLAG,
    STREAM
  }

  private final String name;
  private final Kind kind;
  private final DataType type;
  private final int size;
  private final @Nullable Object initial;
  private final @Nullable StreamSpec stream;

  private Variable(
      String name,
      Kind kind,
      DataType type,
      int size,
      @Nullable Object initial,
      @Nullable StreamSpec stream) {
    this.name = name;
    this.kind = kind;
    this.type = type;
    this.size = size;
    this.initial = initial;
    this.stream = stream;
  }

  /** One that no node writes holds zeros. */
  public static Variable signal(String name, DataType type, int size) {
    return new Variable(name, Kind.SIGNAL, type, size, null, null);
  }

  /** {@code initial} is an array that fills the memory by repetition; null for a scratch memory. */
  public static Variable memory(String name, DataType type, int size, @Nullable Object initial) {
    return new Variable(name, Kind.MEMORY, type, size, initial, null);
  }

  public static Variable flag(String name, boolean set) {
    return new Variable(name, Kind.FLAG, DataType.BIT, 1, new byte[] {(byte) (set ? 1 : 0)}, null);
  }

  public static Variable stream(StreamSpec stream) {
    return new Variable(stream.name(), Kind.STREAM, stream.type(), 0, null, stream);
  }

  /** Unique in the model, or for a signal in its body. */
  public String name() {
    return name;
  }

  public Kind kind() {
    return kind;
  }

  public DataType type() {
    return type;
  }

  public int size() {
    return size;
  }

  public long sizeBytes() {
    return (long) size * type.sizeBytes();
  }

  /** Empty for a scratch memory, a signal and a stream. */
  public Optional<Object> initial() {
    return Optional.ofNullable(initial);
  }

  public StreamSpec stream() {
    return requireNonNull(stream);
  }

  /** For messages: {@code memory 'R'}. */
  @Override
  public String toString() {
    return kind.name().toLowerCase(Locale.ROOT) + " '" + name + "'";
  }
}
