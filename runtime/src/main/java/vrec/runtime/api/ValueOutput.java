package vrec.runtime.api;

/** An output stream of values. */
public interface ValueOutput {
  /** Appends the first {@code count} elements of an array of the stream's type. */
  void write(Object values, int count);
}
