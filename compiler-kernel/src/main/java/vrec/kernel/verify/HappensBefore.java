package vrec.kernel.verify;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import vrec.frontend.source.Code;
import vrec.frontend.source.Mistake;
import vrec.hwdesc.ThreadId;
import vrec.kernel.psm.Action;
import vrec.kernel.psm.Task;

/**
 * The order that holds in every run of a region. It runs the tasks once in the abstract, a loop for
 * two rounds, and keeps a vector clock for each.
 *
 * <p>One run stands for all if each counter's increments are ordered among themselves, or if every
 * wait needs all of them. Two rounds stand for all if each wait advances by what its counter gains
 * in a round. Both are checked.
 */
final class HappensBefore {
  private record Event(Task task, int round) {}

  /** Where an event lies on its thread, and how many events of each thread it follows. */
  @SuppressWarnings(
      "ArrayRecordComponent") // Never compared; events between two waits share a clock.
  private record Stamp(int thread, int position, int[] clock, int sequence) {}

  private static final class Count {
    /** For each value reached, all that a thread which sees it follows. */
    final TreeMap<Long, int[]> clocks = new TreeMap<>();

    long perRound;
    @Nullable Event last;
    @Nullable Task unordered;
  }

  private final List<ThreadId> threads;
  private final List<List<Event>> programs = new ArrayList<>();
  private final int[] next;
  private final int[][] clocks;
  private final Map<String, Count> counts = new HashMap<>();
  private final Map<Event, Stamp> stamps = new HashMap<>();

  HappensBefore(Region region, int rounds) {
    List<Task> tasks = region.tasks();
    threads = tasks.stream().map(Task::thread).distinct().sorted().toList();
    threads.forEach(thread -> programs.add(new ArrayList<>()));
    for (int round = 0; round < rounds; round++) {
      for (Task task : tasks) {
        programs.get(indexOf(task.thread())).add(new Event(task, round));
      }
    }
    next = new int[threads.size()];
    clocks = new int[threads.size()][threads.size()];
    for (Task task : tasks) {
      if (task.action() instanceof Action.Signal signal) {
        count(signal.counter()).perRound += signal.amount();
      }
    }
    tasks.forEach(task -> checkPeriod(task, region));
    for (int before = -1; before < stamps.size(); ) {
      before = stamps.size();
      IntStream.range(0, threads.size()).forEach(this::run);
    }
    requireFinished();
    tasks.forEach(task -> checkSharing(task, region));
  }

  private int indexOf(ThreadId thread) {
    return Collections.binarySearch(threads, thread);
  }

  private Count count(String counter) {
    return counts.computeIfAbsent(counter, unused -> new Count());
  }

  private void checkPeriod(Task task, Region region) {
    if (task.action() instanceof Action.Await wait) {
      long gain = count(wait.counter()).perRound;
      String runs = region.owner().isPresent() ? " in each run of its body" : "";
      if (wait.base() > gain || gain == 0) {
        throw new Mistake(
            Code.DEADLOCK,
            task.span(),
            task.cite()
                + " waits for '"
                + wait.counter()
                + "' to reach "
                + wait.base()
                + ", but it gains only "
                + gain
                + runs,
            OrderCheck.HINT);
      }
      if (region.owner().isPresent() && wait.stride() != gain) {
        throw new Mistake(
            Code.BAD_COUNTER,
            task.span(),
            task.cite()
                + " has the Interval "
                + wait.stride()
                + ", but '"
                + wait.counter()
                + "' gains "
                + gain
                + runs,
            OrderCheck.HINT);
      }
      if (wait.base() <= (region.loop().isPresent() ? -gain : 0)) {
        throw new Mistake(
            Code.BAD_COUNTER,
            task.span(),
            task.cite()
                + " waits for "
                + wait.base()
                + ", which looks further back than "
                + (region.loop().isPresent() ? "one round" : "the start of its body"),
            OrderCheck.HINT);
      }
    }
  }

  private void checkSharing(Task task, Region region) {
    if (task.action() instanceof Action.Await wait) {
      Count count = count(wait.counter());
      if (count.unordered != null && (region.loop().isPresent() || wait.base() != count.perRound)) {
        throw new Mistake(
            Code.BAD_COUNTER,
            task.span(),
            task.cite()
                + " cannot tell whose increments it sees: "
                + count.unordered.cite()
                + " may run ahead of another on '"
                + wait.counter()
                + "'",
            "give each thread a counter of its own, or compile with --resync");
      }
    }
  }

  private Optional<Event> pending(int thread) {
    return next[thread] < programs.get(thread).size()
        ? Optional.of(programs.get(thread).get(next[thread]))
        : Optional.empty();
  }

  private void run(int thread) {
    for (Optional<Event> event = pending(thread); event.isPresent(); event = pending(thread)) {
      Action action = event.get().task().action();
      if (action instanceof Action.Part part) {
        // The parts wait for each other inside, so none is sure to end before all have started.
        if (latecomer(part, event.get()).isPresent()) {
          return;
        }
        part.construct().threads().forEach(member -> pass(indexOf(member)));
        continue;
      }
      long needed =
          action instanceof Action.Await wait
              ? wait.base() + wait.stride() * event.get().round()
              : 0;
      if (needed > 0) {
        Map.Entry<Long, int[]> reached =
            count(((Action.Await) action).counter()).clocks.ceilingEntry(needed);
        if (reached == null) {
          return;
        }
        clocks[thread] = joined(clocks[thread], reached.getValue());
      }
      pass(thread);
      if (action instanceof Action.Signal signal) {
        increment(event.get(), signal, thread);
      }
    }
  }

  private OptionalInt latecomer(Action.Part part, Event event) {
    return part.construct().threads().stream()
        .mapToInt(this::indexOf)
        .filter(
            member ->
                pending(member)
                    .filter(
                        other ->
                            other.task().action().equals(part) && other.round() == event.round())
                    .isEmpty())
        .findFirst();
  }

  private void pass(int thread) {
    stamps.put(
        pending(thread).orElseThrow(),
        new Stamp(thread, next[thread], clocks[thread], stamps.size()));
    next[thread]++;
  }

  private void increment(Event event, Action.Signal signal, int thread) {
    Count count = count(signal.counter());
    if (count.last != null
        && (count.last.round() > event.round()
            || !before(count.last.task(), count.last.round(), event.task(), event.round()))) {
      count.unordered = event.task();
    }
    count.last = event;
    Map.Entry<Long, int[]> latest = count.clocks.lastEntry();
    int[] clock = joined(clocks[thread], latest == null ? clocks[thread] : latest.getValue());
    clock[thread] = next[thread];
    count.clocks.put((latest == null ? 0 : latest.getKey()) + signal.amount(), clock);
  }

  private static int[] joined(int[] a, int[] b) {
    int[] joined = new int[a.length];
    Arrays.setAll(joined, k -> Math.max(a[k], b[k]));
    return joined;
  }

  private void requireFinished() {
    List<Integer> walked = new ArrayList<>();
    OptionalInt stuck =
        IntStream.range(0, threads.size())
            .filter(thread -> pending(thread).isPresent())
            .findFirst();
    while (stuck.isPresent() && !walked.contains(stuck.getAsInt())) {
      walked.add(stuck.getAsInt());
      Event event = pending(stuck.getAsInt()).orElseThrow();
      stuck =
          event.task().action() instanceof Action.Part part
              ? latecomer(part, event)
              : IntStream.range(0, threads.size())
                  .filter(
                      thread ->
                          willSignal(thread, ((Action.Await) event.task().action()).counter()))
                  .findFirst();
    }
    if (!walked.isEmpty()) {
      List<Task> cycle =
          walked.stream()
              .skip(Math.max(0, walked.indexOf(stuck.orElse(-1))))
              .map(thread -> pending(thread).orElseThrow().task())
              .toList();
      throw new Mistake(
          Code.DEADLOCK,
          cycle.get(0).span(),
          cycle.stream().map(Task::cite).collect(Collectors.joining(" waits for a task behind "))
              + " waits for a task behind "
              + (cycle.size() > 1 ? "the first" : "itself")
              + ", so none of them ends",
          OrderCheck.HINT);
    }
  }

  private boolean willSignal(int thread, String counter) {
    return programs.get(thread).stream()
        .skip(next[thread])
        .anyMatch(
            event ->
                event.task().action() instanceof Action.Signal signal
                    && signal.counter().equals(counter));
  }

  /** Whether the first task has ended before the second starts, in every run. */
  boolean before(Task first, int firstRound, Task second, int secondRound) {
    Stamp earlier = stamp(first, firstRound);
    Stamp later = stamp(second, secondRound);
    return earlier.position()
        < (earlier.thread() == later.thread() ? later.position() : later.clock()[earlier.thread()]);
  }

  /** A task's place in one possible run. */
  int sequence(Task task) {
    return stamp(task, 0).sequence();
  }

  private Stamp stamp(Task task, int round) {
    return requireNonNull(stamps.get(new Event(task, round)));
  }
}
