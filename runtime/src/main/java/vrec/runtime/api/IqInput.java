package vrec.runtime.api;

/**
 * An input stream of complex samples, with full scale 1. Read as values, it gives I and Q in turn.
 */
public interface IqInput extends ValueInput {
  /**
   * Reads real parts to {@code realAt} on and imaginary parts to {@code imagAt} on. Returns fewer
   * than {@code count} only at the end.
   */
  int read(float[] samples, int realAt, int imagAt, int count);
}
