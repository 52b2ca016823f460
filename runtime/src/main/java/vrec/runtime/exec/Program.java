package vrec.runtime.exec;

import java.util.List;
import java.util.Map;
import vrec.runtime.io.StreamSpec;

/** A compiled model. It has no state of its own, so it can run many times, also at once. */
public abstract class Program {
  private final String name;
  private final List<StreamSpec> streams;

  protected Program(String name, StreamSpec... streams) {
    this.name = name;
    this.streams = List.of(streams);
  }

  public final String name() {
    return name;
  }

  public final List<StreamSpec> streams() {
    return streams;
  }

  /** Allocates the memories of one run, and the threads that work on them. */
  protected abstract List<HardwareThread> threads(Run run);

  /**
   * Runs the model to its end.
   *
   * @param streams for each stream's name, an object with the interface of its direction and format
   * @throws RunFailure if a task fails; every thread has then been told to stop
   */
  public final void run(Map<String, ?> streams) throws InterruptedException {
    Run run = new Run(streams, System.err::println);
    try {
      run.start(this, (index, count) -> List.of());
      while (!run.awaitEnd(100)) {
        Thread.onSpinWait();
      }
    } finally {
      run.cancel();
    }
    run.throwFailure();
  }
}
