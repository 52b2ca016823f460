package vrec.kernel.sync;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import vrec.hwdesc.ThreadId;
import vrec.kernel.psm.Action;
import vrec.kernel.psm.Schedule;
import vrec.kernel.psm.Task;

/**
 * Turns the chosen waits into tasks. Each thread counts its progress through a body on a counter of
 * its own. Where a body does not repeat, items that only one task waits for share a counter, and so
 * cost it a single wait.
 */
final class CounterTasks {
  /** A counter, and the value that it has reached when an item is done. */
  private record Mark(String counter, int value) {}

  private final Map<Item, Mark> marks = new HashMap<>();
  private final Map<String, Integer> totals = new HashMap<>();
  private int order;

  CounterTasks(List<Item> items, boolean repeats, Supplier<String> names) {
    for (Item item : repeats ? List.<Item>of() : items) {
      List<Item> joined = item.awaits.stream().filter(earlier -> earlier.waiters == 1).toList();
      if (joined.size() > 1) {
        Mark mark = new Mark(names.get(), joined.size());
        joined.forEach(earlier -> marks.put(earlier, mark));
        totals.put(mark.counter(), mark.value());
      }
    }
    Map<ThreadId, String> progress = new HashMap<>();
    for (Item item : items) {
      if (item.waiters > 0 && !marks.containsKey(item)) {
        String counter = progress.computeIfAbsent(item.thread, unused -> names.get());
        marks.put(item, new Mark(counter, totals.merge(counter, 1, Integer::sum)));
      }
    }
  }

  /**
   * Numbers run through all threads in the plan's order, so that a task which is moved to another
   * thread keeps a place that fits. The parts of a loop or branch all get the same.
   */
  Schedule schedule(List<Item> lane) {
    List<Task> tasks = new ArrayList<>();
    for (int from = 0; from < lane.size(); ) {
      int to = from + 1;
      while (to < lane.size()
          && lane.get(from).action instanceof Action.Part
          && lane.get(to).action.equals(lane.get(from).action)) {
        to++;
      }
      List<Item> together = lane.subList(from, to);
      together.forEach(item -> addWaits(item, tasks));
      order++;
      together.forEach(item -> tasks.add(new Task(item.thread, order, item.action, item.span)));
      for (Item item : together) {
        if (item.waiters > 0) {
          tasks.add(
              new Task(
                  item.thread,
                  ++order,
                  new Action.Signal(mark(item).counter(), 1, false),
                  item.span));
        }
      }
      from = to;
    }
    return Schedule.of(tasks);
  }

  private void addWaits(Item item, List<Task> tasks) {
    Set<Action> waits = new LinkedHashSet<>();
    item.awaitsFromLastRound.forEach(earlier -> waits.add(await(mark(earlier), 1)));
    item.awaits.forEach(earlier -> waits.add(await(mark(earlier), 0)));
    waits.forEach(wait -> tasks.add(new Task(item.thread, ++order, wait, item.span)));
  }

  private Action await(Mark mark, int roundsBack) {
    long total = requireNonNull(totals.get(mark.counter()));
    return new Action.Await(mark.counter(), mark.value() - roundsBack * total, total, false);
  }

  private Mark mark(Item item) {
    return requireNonNull(marks.get(item));
  }
}
