package vrec.runtime.launch;

import java.util.IdentityHashMap;
import java.util.Locale;
import java.util.TreeMap;
import vrec.runtime.exec.TaskObserver;
import vrec.runtime.io.Json;

/**
 * Measures the mean time of each task of one thread. Early calls run before the JIT compiler has
 * done its work, so only about the last half of the run counts.
 */
final class TaskTimer implements TaskObserver {
  /** The calls and time of one task, in the present period and the one before. */
  private static final class Tally {
    final long[] calls = new long[2];
    final long[] nanos = new long[2];
  }

  // Labels are constants of the generated code, so identity tells them apart, and costs least.
  private final IdentityHashMap<String, Tally> tallies = new IdentityHashMap<>();
  private final long start = System.nanoTime();
  private Tally running = new Tally();
  private long runningSince;
  private long periodEnd = start + 1_000_000;

  @Override
  public void begin(String task) {
    long now = System.nanoTime();
    running.calls[0]++;
    running.nanos[0] += now - runningSince;
    if (now - periodEnd > 0) {
      startPeriod(now);
    }
    running = task.isEmpty() ? new Tally() : tallies.computeIfAbsent(task, unused -> new Tally());
    runningSince = System.nanoTime();
  }

  private void startPeriod(long now) {
    periodEnd = now + (now - start) / 2;
    for (Tally tally : tallies.values()) {
      if (tally.calls[0] > 0) {
        tally.calls[1] = tally.calls[0];
        tally.nanos[1] = tally.nanos[0];
      }
      tally.calls[0] = 0;
      tally.nanos[0] = 0;
    }
  }

  @Override
  public void end() {
    begin("");
  }

  /**
   * A line for each task: the calls that counted, their mean in nanoseconds, and the task as a JSON
   * string, between tabs.
   */
  String table() {
    double clockNanos = clockNanos();
    StringBuilder table = new StringBuilder();
    new TreeMap<>(tallies)
        .forEach(
            (task, tally) -> {
              long calls = tally.calls[0] + tally.calls[1];
              if (calls > 0) {
                double mean =
                    (double) (tally.nanos[0] + tally.nanos[1]) / (double) calls - clockNanos;
                table.append(
                    String.format(
                        Locale.ROOT, "%d\t%.1f\t%s\n", calls, Math.max(1, mean), Json.quote(task)));
              }
            });
    return table.toString();
  }

  /** What reading the clock adds to each measurement. */
  private static double clockNanos() {
    int reads = 20_000;
    long first = System.nanoTime();
    long last = first;
    for (int k = 0; k < reads; k++) {
      last = System.nanoTime();
    }
    return (double) (last - first) / reads;
  }
}
