package vrec.runtime.api;

/**
 * An output stream of complex samples, with full scale 1. Written as values, it takes I and Q in
 * turn.
 */
public interface IqOutput extends ValueOutput {
  void write(float[] samples, int realAt, int imagAt, int count);
}
