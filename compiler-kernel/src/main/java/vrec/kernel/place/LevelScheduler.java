package vrec.kernel.place;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import vrec.hwdesc.ThreadId;
import vrec.hwdesc.Time;

/**
 * The method of section 8.5.2 of the thesis. Jobs are sorted into levels, and each level gets the
 * mapping with which it ends soonest; where several tie, the next level decides. The thesis tries
 * every mapping, which is done here as far as a fixed effort allows.
 */
public final class LevelScheduler {
  private static final int MAPPINGS_TRIED = 2000;

  private final Problem problem;
  private final Machine machine;
  private final int[] threads;
  private final long[] ends;
  private final Map<Integer, Solution.Gang> gangs = new HashMap<>();
  private long[] free;
  private int tried;

  /** A level's mapping, when it ends, and when the next level then could. */
  private record Choice(List<Integer> threads, long end, long nextEnd) {}

  private LevelScheduler(Problem problem) {
    this.problem = problem;
    machine = problem.machine;
    threads = new int[problem.size()];
    ends = new long[problem.size()];
    free = new long[machine.size()];
  }

  public static Solution schedule(Problem problem) {
    int[] depths = new int[problem.size()];
    List<List<Integer>> levels = new ArrayList<>();
    for (int job = 0; job < problem.size(); job++) {
      depths[job] =
          IntStream.of(problem.before.jobs[job])
              .map(earlier -> depths[earlier] + 1)
              .max()
              .orElse(0);
      if (depths[job] == levels.size()) {
        levels.add(new ArrayList<>());
      }
      levels.get(depths[job]).add(job);
    }
    levels.forEach(level -> level.sort(Comparator.comparingLong(job -> -problem.leastTime(job))));
    LevelScheduler scheduler = new LevelScheduler(problem);
    for (int k = 0; k < levels.size(); k++) {
      scheduler.place(levels.get(k), k + 1 < levels.size() ? levels.get(k + 1) : List.of());
    }
    return new Solution(
        problem,
        levels.stream().flatMap(List::stream).mapToInt(job -> job).toArray(),
        scheduler.threads,
        scheduler.gangs);
  }

  private void place(List<Integer> level, List<Integer> next) {
    long[] before = free.clone();
    long end = placeGreedily(level);
    Choice best =
        new Choice(level.stream().map(job -> threads[job]).toList(), end, lookAhead(next));
    tried = 0;
    free = before.clone();
    best = level.size() <= 12 ? search(level, 0, 0, next, best) : best;
    free = before;
    for (int k = 0; k < level.size(); k++) {
      put(level.get(k), best.threads().get(k));
    }
  }

  private Choice search(
      List<Integer> level, int index, long end, List<Integer> next, Choice known) {
    if (index == level.size()) {
      long nextEnd = lookAhead(next);
      return end < known.end() || nextEnd < known.nextEnd()
          ? new Choice(level.stream().map(job -> threads[job]).toList(), end, nextEnd)
          : known;
    }
    Choice best = known;
    long[] before = free;
    for (int thread : options(level.get(index))) {
      free = before.clone();
      long reached = Math.max(end, put(level.get(index), thread));
      if (reached <= best.end() && tried++ < MAPPINGS_TRIED) {
        best = search(level, index + 1, reached, next, best);
      }
    }
    free = before;
    return best;
  }

  private long lookAhead(List<Integer> next) {
    long[] before = free.clone();
    tried += next.size();
    long end = placeGreedily(next);
    free = before;
    return end;
  }

  private long placeGreedily(List<Integer> level) {
    long end = 0;
    for (int job : level) {
      int best =
          options(job).stream()
              .min(Comparator.comparingLong(thread -> finish(job, thread)))
              .orElseThrow();
      end = Math.max(end, put(job, best));
    }
    return end;
  }

  /**
   * The threads that a job may go to; of a module's idle ones, only the first. A loop that is split
   * has the one option -1.
   */
  private List<Integer> options(int job) {
    if (split(job).isPresent()) {
      return List.of(-1);
    }
    return IntStream.range(0, machine.size())
        .filter(thread -> problem.times[job][thread] != Problem.NEVER)
        .filter(
            thread ->
                thread == 0
                    || free[thread] > 0
                    || free[thread - 1] > 0
                    || machine.module(thread - 1) != machine.module(thread))
        .boxed()
        .toList();
  }

  private Optional<Shape> split(int job) {
    return problem.jobs.get(job).shapes().stream().filter(shape -> shape.width() > 1).findFirst();
  }

  private long finish(int job, int thread) {
    return thread < 0 ? 0 : Time.plus(start(job, thread), problem.times[job][thread]);
  }

  private long start(int job, int thread) {
    long start = free[thread];
    int[] before = problem.before.jobs[job];
    for (int edge = 0; edge < before.length; edge++) {
      int from = threads[before[edge]];
      long transfer =
          machine.module(from) == machine.module(thread) ? 0 : problem.before.transfers[job][edge];
      start =
          Math.max(
              start,
              Time.plus(
                  ends[before[edge]],
                  from == thread
                      ? 0
                      : Math.max(transfer, machine.signalTime(from) + machine.waitTime(thread))));
    }
    return start;
  }

  private long put(int job, int thread) {
    Optional<Shape> split = split(job);
    List<Integer> team = new ArrayList<>(split.isPresent() ? List.of() : List.of(thread));
    for (ThreadId role : split.map(shape -> shape.step().threads()).orElse(List.of())) {
      team.add(
          IntStream.range(0, machine.size())
              .filter(other -> machine.kind(other) == machine.kindOf(role) && !team.contains(other))
              .boxed()
              .min(Comparator.comparingLong(other -> free[other]))
              .orElseThrow());
    }
    split.ifPresent(shape -> gangs.put(job, new Solution.Gang(shape, team)));
    ends[job] =
        split
            .map(
                shape ->
                    Time.plus(
                        team.stream().mapToLong(member -> start(job, member)).max().orElseThrow(),
                        shape.time()))
            .orElseGet(() -> finish(job, thread));
    threads[job] = team.get(0);
    team.forEach(member -> free[member] = ends[job]);
    return ends[job];
  }
}
