package vrec.runtime.api;

/** An input stream of values. */
public interface ValueInput {
  /**
   * Reads into the start of an array of the stream's type. Returns fewer than {@code count} only at
   * the end.
   */
  int read(Object values, int count);

  /**
   * Whether nothing is left. A raw stream looks one value ahead; an iq stream says whether a read
   * came up short.
   */
  boolean ended();
}
