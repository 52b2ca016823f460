package vrec.kernel.sync;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import vrec.hwdesc.ThreadId;

/**
 * Picks the waits that a body needs, and no more: a vector clock for each item says what it already
 * follows.
 */
final class WaitPlanner {
  private final int count;
  private final Map<ThreadId, Integer> threadIndex = new HashMap<>();
  private final int[] threadOf;

  /**
   * For each item of two rounds and each other thread, the latest time that it is known to follow.
   * Items between two waits share one array.
   */
  private final int[][] clocks;

  /** {@code items} are one round, in the plan's order. */
  WaitPlanner(List<Item> items, boolean repeats) {
    count = items.size();
    threadOf = new int[count];
    for (int k = 0; k < count; k++) {
      items.get(k).position = k;
      threadOf[k] = threadIndex.computeIfAbsent(items.get(k).thread, unused -> threadIndex.size());
    }
    clocks = new int[repeats ? 2 * count : count][];
    int[][] current = new int[threadIndex.size()][threadIndex.size()];
    for (int[] clock : current) {
      Arrays.fill(clock, -1);
    }
    for (int time = 0; time < clocks.length; time++) {
      Item item = items.get(time % count);
      clocks[time] = current[threadOf[item.position]];
      if (time < count) {
        choose(item, time, item.needs, item.awaits);
      } else {
        for (Item earlier : item.action.synchronizes() ? item.needs : item.awaits) {
          learn(time, count + earlier.position);
        }
        choose(item, time, item.needsFromLastRound, item.awaitsFromLastRound);
      }
      current[threadOf[item.position]] = clocks[time];
    }
  }

  /** Latest first, since a later item may imply an earlier one but never the reverse. */
  private void choose(Item item, int time, List<Item> needs, List<Item> awaits) {
    needs.sort(Comparator.comparingInt(earlier -> -earlier.position));
    for (Item earlier : needs) {
      if (!follows(time, earlier.position)) {
        learn(time, earlier.position);
        // The start of an ordered section is itself the wait.
        if (!item.action.synchronizes()) {
          awaits.add(0, earlier);
          earlier.waiters++;
        }
      }
    }
  }

  private void learn(int time, int earlier) {
    int[] clock = clocks[time].clone();
    for (int thread = 0; thread < clock.length; thread++) {
      clock[thread] =
          Math.max(
              clock[thread],
              thread == threadOf[earlier % count] ? earlier : clocks[earlier][thread]);
    }
    clocks[time] = clock;
  }

  private boolean follows(int time, int earlier) {
    int thread = threadOf[earlier % count];
    return thread == threadOf[time % count] ? earlier < time : clocks[time][thread] >= earlier;
  }

  boolean follows(Item later, Item earlier) {
    return follows(later.position, earlier.position);
  }

  /**
   * Whether an item of the next round follows one of this round. True where there is no next round.
   */
  boolean nextRoundFollows(Item later, Item earlier) {
    return clocks.length == count || follows(count + later.position, earlier.position);
  }
}
