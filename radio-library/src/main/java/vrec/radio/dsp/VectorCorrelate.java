package vrec.radio.dsp;

/** {@link Correlate} on the Vector API. */
public final class VectorCorrelate extends Correlate {
  public VectorCorrelate(int size, int length) {
    super(size, length, new VectorConvolver());
  }
}
