package vrec.runtime.exec;

import org.jspecify.annotations.Nullable;
import vrec.runtime.api.RunFailure;

/**
 * Holds the failure of a task that ran ahead in a do-while, until it is known whether its iteration
 * exists.
 */
public final class Speculation {
  private @Nullable RunFailure failure;
  private long failedIteration;

  /** Forgets what an earlier turn held. */
  public void reset() {
    failure = null;
  }

  public void hold(long iteration, RunFailure cause) {
    if (failure == null) {
      failure = cause;
      failedIteration = iteration;
    }
  }

  /** Called when an iteration turns out to exist. */
  public void confirm(HardwareThread thread, long iteration) {
    if (failure != null && failedIteration == iteration) {
      thread.abort(failure);
    }
  }
}
