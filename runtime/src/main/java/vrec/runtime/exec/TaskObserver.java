package vrec.runtime.exec;

import java.util.List;

/** Told of each task that one thread starts. Its calls come from that thread alone. */
public interface TaskObserver {
  void begin(String task);

  /** The thread has run its last task. */
  default void end() {}

  /** Makes the observers of each thread of a run. */
  interface Factory {
    List<TaskObserver> observers(int threadIndex, List<HardwareThread> threads);
  }
}
