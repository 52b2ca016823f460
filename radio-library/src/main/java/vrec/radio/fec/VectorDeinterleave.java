package vrec.radio.fec;

/** {@link Deinterleave} on the Vector API. */
public final class VectorDeinterleave extends Deinterleave {
  public VectorDeinterleave(int size, int bits, int batch) {
    super(size, bits, batch, new VectorReordering());
  }
}
