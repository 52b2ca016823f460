package vrec.runtime.exec;

/** How many iterations the present run of a loop has, shared by the threads that run it. */
public class LoopState {
  /**
   * Volatile because a do-while's last iteration lowers it while earlier ones still ask. They get
   * the same answer before and after, and later ones ask only after synchronizing with it.
   */
  private volatile long limit;

  /** Begins a run, when no thread is in the loop. A do-while starts with {@link Long#MAX_VALUE}. */
  public void start(long iterations) {
    limit = Math.max(0, iterations);
  }

  public final boolean runs(long iteration) {
    return iteration < limit;
  }

  public final long iterations() {
    return limit;
  }

  /** Makes an iteration of a do-while its last. */
  public final void stopAfter(long iteration) {
    limit = iteration + 1;
  }
}
