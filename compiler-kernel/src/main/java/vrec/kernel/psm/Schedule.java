package vrec.kernel.psm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import vrec.hwdesc.ThreadId;

/**
 * The tasks of one copy of a body: for each hardware thread that has any, in the order in which it
 * runs them.
 */
public record Schedule(SortedMap<ThreadId, List<Task>> threads) {
  /** Sorts tasks onto their threads. */
  public static Schedule of(List<Task> tasks) {
    SortedMap<ThreadId, List<Task>> threads = new TreeMap<>();
    tasks.forEach(
        task -> threads.computeIfAbsent(task.thread(), unused -> new ArrayList<>()).add(task));
    threads.values().forEach(list -> list.sort(Comparator.comparingInt(Task::order)));
    return new Schedule(Collections.unmodifiableSortedMap(threads));
  }

  public List<Task> on(ThreadId thread) {
    return threads.getOrDefault(thread, List.of());
  }

  public List<Task> tasks() {
    return threads.values().stream().flatMap(List::stream).toList();
  }

  /** Its loops and branches, each once. */
  public List<Construct> constructs() {
    return tasks().stream()
        .map(Task::action)
        .filter(Action.Part.class::isInstance)
        .map(action -> ((Action.Part) action).construct())
        .distinct()
        .toList();
  }

  /** Its tasks, and those inside them at any depth. */
  public List<Task> allTasks() {
    List<Task> all = new ArrayList<>(tasks());
    constructs()
        .forEach(construct -> construct.inner().forEach(inner -> all.addAll(inner.allTasks())));
    return all;
  }
}
