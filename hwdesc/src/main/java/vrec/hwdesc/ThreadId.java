package vrec.hwdesc;

/** A hardware thread: its processing module's ID, and its number there, from 1. */
public record ThreadId(int module, int thread) implements Comparable<ThreadId> {
  @Override
  public int compareTo(ThreadId other) {
    return module != other.module
        ? Integer.compare(module, other.module)
        : Integer.compare(thread, other.thread);
  }

  @Override
  public String toString() {
    return "module " + module + " thread " + thread;
  }
}
