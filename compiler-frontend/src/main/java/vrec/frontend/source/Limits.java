package vrec.frontend.source;

/** The sizes past which input is refused at once. */
public final class Limits {
  public static final long FILE_BYTES = 256L << 20;
  public static final int NESTING = 200;
  public static final int BLOCKS = 1_000_000;
  public static final int ELEMENTS = 1 << 28;

  private Limits() {}
}
