package vrec.kernel.plan;

import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import vrec.hwdesc.ThreadId;

/**
 * The steps of one copy of a body, in an order that respects all dependencies. Each thread runs its
 * own in that order.
 */
public record Plan(List<Step> steps) {
  public SortedSet<ThreadId> threads() {
    SortedSet<ThreadId> threads = new TreeSet<>();
    steps.forEach(step -> threads.addAll(step.threads()));
    return threads;
  }

  /** The same plan on other threads; one that the map lacks stays. */
  public Plan moved(Map<ThreadId, ThreadId> moves) {
    return new Plan(steps.stream().map(step -> step.moved(moves)).toList());
  }
}
