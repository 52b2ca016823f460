package vrec.runtime.exec;

import java.util.concurrent.atomic.AtomicLongArray;

/**
 * A synchronization counter. It only grows, and all ordering between threads passes through one.
 */
public final class SyncCounter {
  /** The value has a cache line to itself, so that spinning on it disturbs nothing else. */
  private static final int VALUE = 8;

  private static final int SLEEPERS = VALUE + 1;

  private final AtomicLongArray cells = new AtomicLongArray(2 * VALUE + 2);

  /**
   * A volatile read, paired with the write in {@link #add}: who sees a value sees all that was
   * stored before it was reached.
   */
  long value() {
    return cells.get(VALUE);
  }

  /**
   * Adds, and returns the value before. Sleepers are counted after the addition, and a sleeper
   * looks at the value after it is counted, so one of the two always sees the other.
   */
  long add(long amount, Run run) {
    long before = cells.getAndAdd(VALUE, amount);
    if (cells.get(SLEEPERS) > 0) {
      run.wakeWaiters(this, before + amount);
    }
    return before;
  }

  void countSleepers(int change) {
    cells.getAndAdd(SLEEPERS, change);
  }
}
