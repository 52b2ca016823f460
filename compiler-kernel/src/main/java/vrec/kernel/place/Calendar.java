package vrec.kernel.place;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.TreeMap;
import vrec.hwdesc.Time;

/** When one thread is free: after its last job, and in the gaps before. */
final class Calendar {
  /** Looking at every gap would make the time grow with the square of the jobs. */
  private static final int GAPS_TRIED = 24;

  /** From each gap's end to its start. */
  private final TreeMap<Long, Long> gaps = new TreeMap<>();

  private long end;
  private boolean used;

  long end() {
    return end;
  }

  boolean isUsed() {
    return used;
  }

  long earliest(long ready, long time) {
    int tried = 0;
    for (Map.Entry<Long, Long> gap = ready >= end ? null : gaps.ceilingEntry(ready + time);
        gap != null && tried++ < GAPS_TRIED;
        gap = gaps.higherEntry(gap.getKey())) {
      if (Math.max(ready, gap.getValue()) + time <= gap.getKey()) {
        return Math.max(ready, gap.getValue());
      }
    }
    return Math.max(ready, end);
  }

  /** {@code start} came from {@link #earliest}, or is not before the end. */
  void reserve(long start, long finish) {
    used = true;
    long from = end;
    if (start >= end) {
      end = finish;
    } else {
      long until = gaps.ceilingKey(finish);
      from = requireNonNull(gaps.remove(until));
      if (finish < until) {
        gaps.put(until, finish);
      }
    }
    if (from < start) {
      gaps.put(start, from);
    }
  }

  /** Makes room for a task that turned out to be needed after an earlier job. */
  void delay(long time) {
    end = Time.plus(end, time);
  }
}
