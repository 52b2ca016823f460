package vrec.runtime.launch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import vrec.runtime.api.RunFailure;
import vrec.runtime.exec.HardwareThread;
import vrec.runtime.exec.TaskObserver;

/** The observers that the options ask for, and the files that they write. */
final class Instruments implements TaskObserver.Factory {
  /** Long enough for the JIT compiler to finish, and for as long again. */
  private static final long TIMING_NANOS = 5_000_000_000L;

  private final long start = System.nanoTime();
  private final RunOptions options;
  private final List<TraceRecorder> recorders = new ArrayList<>();
  private final List<TaskTimer> timers = new ArrayList<>();
  private long originNanos;

  Instruments(RunOptions options) {
    this.options = options;
  }

  @Override
  public List<TaskObserver> observers(int threadIndex, List<HardwareThread> threads) {
    List<TaskObserver> observers = new ArrayList<>();
    options.jitterSeed.ifPresent(
        seed -> observers.add(new Jitter(seed, threadIndex, threads.size())));
    if (options.traceFile.isPresent()) {
      recorders.add(new TraceRecorder(threads.get(threadIndex).name(), threads.size()));
      observers.add(recorders.get(threadIndex));
    }
    if (options.timesFile.isPresent()) {
      if (timers.size() == threadIndex) {
        timers.add(new TaskTimer());
      }
      observers.add(timers.get(threadIndex));
    }
    originNanos = System.nanoTime();
    return observers;
  }

  /** Task times need a warm program, so a short run is repeated, if its files can be read again. */
  boolean wantAnotherRun() {
    return options.timesFile.isPresent()
        && options.traceFile.isEmpty()
        && System.nanoTime() - start < TIMING_NANOS
        && options.inputFiles.stream().allMatch(file -> Files.isRegularFile(Path.of(file)));
  }

  void writeFiles(Consumer<String> warnings) {
    if (options.traceFile.isPresent()) {
      ChromeTrace trace = new ChromeTrace();
      recorders.forEach(recorder -> recorder.addTo(trace, originNanos));
      write(options.traceFile.get(), trace.text());
      if (recorders.stream().anyMatch(TraceRecorder::overflowed)) {
        warnings.accept(
            "the trace holds only the start of the run, at most "
                + TraceRecorder.MAX_EVENTS
                + " tasks");
      }
    }
    if (options.timesFile.isPresent()) {
      write(
          options.timesFile.get(),
          timers.stream().map(TaskTimer::table).collect(Collectors.joining()));
    }
  }

  private static void write(String file, String text) {
    try {
      Files.writeString(Path.of(file), text);
    } catch (IOException e) {
      throw RunFailure.of("cannot write " + file, e);
    }
  }
}
