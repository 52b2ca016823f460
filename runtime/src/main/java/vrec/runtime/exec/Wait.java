package vrec.runtime.exec;

/**
 * One wait task. It ends when its counter is at least base + stride × the times that it has run.
 */
public final class Wait {
  private final SyncCounter counter;
  private final long stride;
  private long threshold;

  public Wait(SyncCounter counter, long base, long stride) {
    this.counter = counter;
    this.threshold = base;
    this.stride = stride;
  }

  void pass(HardwareThread thread) {
    thread.awaitValue(counter, threshold);
    threshold += stride;
  }
}
