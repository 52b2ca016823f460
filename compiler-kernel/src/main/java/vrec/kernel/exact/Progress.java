package vrec.kernel.exact;

/** Hears how a search is going. It has no influence on the result. */
public interface Progress {
  Progress NONE = (best, bound, budgetUsed) -> {};

  /** {@code budgetUsed} goes from 0 to 1. */
  void report(long best, long bound, double budgetUsed);

  /** The search is over. */
  default void done() {}
}
