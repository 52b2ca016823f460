package vrec.kernel.psm;

import vrec.frontend.model.Block;
import vrec.frontend.model.Node;
import vrec.frontend.model.Variable;

/** The elements from {@code from} up to {@code to} of a block that has {@code length}. */
public record Piece(int from, int to, int length) {
  /** For what cannot be cut. */
  public static final Piece WHOLE = new Piece(0, 1, 1);

  public static Piece whole(Block block) {
    return new Piece(0, block.signature().length(), block.signature().length());
  }

  public boolean isWhole() {
    return from == 0 && to == length;
  }

  public int size() {
    return to - from;
  }

  /** Whether the two cover a common share of one signal. */
  public boolean overlaps(Piece other) {
    return isWhole()
        || other.isWhole()
        || ((long) from * other.length < (long) other.to * length
            && (long) other.from * length < (long) to * other.length);
  }

  /** The share of a variable that this piece of a node touches. */
  public Piece shareOf(Node node, Variable variable) {
    boolean cut =
        !isWhole()
            && ((Block) node)
                .bindings().stream()
                    .allMatch(
                        binding -> !binding.variable().equals(variable) || binding.shape().cut());
    return cut ? this : WHOLE;
  }

  /** How many bytes of a signal lie in both this share and the other. */
  public long commonBytes(Piece other, Variable signal) {
    long bytes = signal.sizeBytes();
    return isWhole() && other.isWhole()
        ? bytes
        : Math.min(end(bytes), other.end(bytes)) - Math.max(start(bytes), other.start(bytes));
  }

  private long start(long bytes) {
    return isWhole() ? 0 : bytes * from / length;
  }

  private long end(long bytes) {
    return isWhole() ? bytes : bytes * to / length;
  }
}
