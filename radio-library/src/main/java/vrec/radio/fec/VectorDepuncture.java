package vrec.radio.fec;

/** {@link Depuncture} on the Vector API. */
public final class VectorDepuncture extends Depuncture {
  public VectorDepuncture(int size, int kept, byte[] pattern, int batch) {
    super(size, kept, pattern, batch, new VectorReordering());
  }
}
