package vrec.runtime.io;

/** What a run needs of any bound stream, whatever it carries. */
public interface OpenStream {
  /** How many values, samples or frames have passed. Another thread may see an older count. */
  long count();

  /** Hands buffered output on. */
  default void flush() {}

  void close();
}
