package vrec.runtime.launch;

import java.util.SplittableRandom;
import java.util.concurrent.locks.LockSupport;
import vrec.runtime.exec.TaskObserver;

/** Random delays before tasks. All threads together spend at most 60 % of a long run on them. */
final class Jitter implements TaskObserver {
  private static final long FREE_NANOS = 20_000_000;
  private static final long LONGEST_NANOS = 400_000;

  private final SplittableRandom random;
  private final double share;
  private final long start = System.nanoTime();
  private long delayedNanos;

  Jitter(long seed, int threadIndex, int threadCount) {
    random = new SplittableRandom(seed * 1_000_003 + threadIndex);
    share = 0.6 / threadCount;
  }

  @Override
  public void begin(String task) {
    if (random.nextInt(6) == 0) {
      long now = System.nanoTime();
      if (delayedNanos < FREE_NANOS + (long) (share * (double) (now - start))) {
        LockSupport.parkNanos(random.nextLong(LONGEST_NANOS));
        delayedNanos += System.nanoTime() - now;
      }
    }
  }
}
