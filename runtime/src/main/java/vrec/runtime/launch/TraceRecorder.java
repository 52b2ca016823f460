package vrec.runtime.launch;

import vrec.runtime.exec.TaskObserver;

/** Records when one thread starts each task, until its buffer is full. */
final class TraceRecorder implements TaskObserver {
  /** For all threads together; trace viewers grow slow beyond it. */
  static final int MAX_EVENTS = 200_000;

  private final String thread;
  private final String[] tasks;
  private final long[] startNanos;
  private int count;
  private boolean closed;
  private boolean overflowed;

  TraceRecorder(String thread, int threadCount) {
    this.thread = thread;
    tasks = new String[MAX_EVENTS / threadCount];
    startNanos = new long[tasks.length + 1];
  }

  @Override
  public void begin(String task) {
    if (count < tasks.length) {
      startNanos[count] = System.nanoTime();
      tasks[count++] = task;
    } else {
      overflowed = true;
      end();
    }
  }

  @Override
  public void end() {
    if (!closed) {
      closed = true;
      startNanos[count] = System.nanoTime();
    }
  }

  boolean overflowed() {
    return overflowed;
  }

  void addTo(ChromeTrace trace, long originNanos) {
    for (int k = 0; k < (closed ? count : count - 1); k++) {
      trace.add(
          thread,
          tasks[k],
          (double) (startNanos[k] - originNanos) / 1e3,
          (double) (startNanos[k + 1] - startNanos[k]) / 1e3);
    }
  }
}
