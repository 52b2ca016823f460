package vrec.kernel.place;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vrec.hwdesc.ThreadId;
import vrec.hwdesc.Time;

/**
 * One pass of list scheduling: the ready job of the highest priority goes where it ends first,
 * counting transfers and synchronization.
 */
final class ListPass {
  private final Problem problem;
  private final Machine machine;
  private final int maxThreads;
  private final int maxWidth;
  private final Calendar[] calendars;
  private final int[] threads;
  private final long[] starts;
  private final long[] ends;
  private final boolean[] signals;
  private final Map<Integer, Solution.Gang> gangs = new HashMap<>();
  private int threadsUsed;

  /** The two limits give way where a job could not run otherwise. */
  ListPass(Problem problem, int maxThreads, int maxWidth) {
    this.problem = problem;
    this.maxThreads = maxThreads;
    this.maxWidth = maxWidth;
    machine = problem.machine;
    calendars = Stream.generate(Calendar::new).limit(machine.size()).toArray(Calendar[]::new);
    threads = new int[problem.size()];
    starts = new long[problem.size()];
    ends = new long[problem.size()];
    signals = new boolean[problem.size()];
  }

  Solution run(long[] priorities) {
    int[] waiting = Stream.of(problem.before.jobs).mapToInt(edges -> edges.length).toArray();
    PriorityQueue<Integer> ready =
        new PriorityQueue<>(
            (a, b) ->
                priorities[a] != priorities[b]
                    ? Long.compare(priorities[b], priorities[a])
                    : a - b);
    IntStream.range(0, problem.size()).filter(job -> waiting[job] == 0).forEach(ready::add);
    int[] ranks = new int[problem.size()];
    for (int rank = 0; !ready.isEmpty(); rank++) {
      int job = ready.remove();
      ranks[job] = rank;
      if (!place(job, true)) {
        place(job, false);
      }
      commit(job);
      for (int later : problem.after.jobs[job]) {
        if (--waiting[later] == 0) {
          ready.add(later);
        }
      }
    }
    return Solution.byTimes(problem, starts, ends, job -> ranks[job], threads, gangs);
  }

  private boolean place(int job, boolean withinLimits) {
    ends[job] = Long.MAX_VALUE;
    int leastFriction = Integer.MAX_VALUE;
    for (int thread = 0; thread < machine.size(); thread++) {
      boolean isNew = !calendars[thread].isUsed();
      boolean likeTheLast =
          isNew
              && thread > 0
              && !calendars[thread - 1].isUsed()
              && machine.module(thread - 1) == machine.module(thread);
      if (problem.times[job][thread] == Problem.NEVER
          || likeTheLast
          || (isNew && withinLimits && threadsUsed >= maxThreads)) {
        continue;
      }
      int foreign = foreignInputs(job, thread);
      long time = Time.plus(problem.times[job][thread], foreign > 0 ? machine.waitTime(thread) : 0);
      long start = calendars[thread].earliest(ready(job, thread), time);
      long end = Time.plus(start, time);
      int friction = foreign + (isNew ? problem.size() : 0);
      if (end < ends[job] || (end == ends[job] && friction < leastFriction)) {
        threads[job] = thread;
        starts[job] = start;
        ends[job] = end;
        leastFriction = friction;
      }
    }
    for (Shape shape : problem.jobs.get(job).shapes()) {
      if (shape.width() > 1 && (!withinLimits || shape.width() <= maxWidth)) {
        tryGang(job, shape, withinLimits);
      }
    }
    return ends[job] != Long.MAX_VALUE;
  }

  private void tryGang(int job, Shape shape, boolean withinLimits) {
    long ready =
        IntStream.of(problem.before.jobs[job]).mapToLong(earlier -> ends[earlier]).max().orElse(0);
    List<Integer> candidates = new ArrayList<>(IntStream.range(0, machine.size()).boxed().toList());
    candidates.sort(
        Comparator.<Integer>comparingLong(thread -> Math.max(ready, calendars[thread].end()))
            .thenComparing(thread -> !calendars[thread].isUsed()));
    List<Integer> team = new ArrayList<>();
    for (ThreadId role : shape.step().threads()) {
      Integer member =
          candidates.stream()
              .filter(thread -> machine.kind(thread) == machine.kindOf(role))
              .findFirst()
              .orElseThrow();
      candidates.remove(member);
      team.add(member);
    }
    long start =
        Math.max(
            ready(job, team.get(0)),
            team.stream().mapToLong(thread -> calendars[thread].end()).max().orElseThrow());
    long end = Time.plus(start, Evaluator.gangTime(problem, job, shape));
    if (end < ends[job]
        && (!withinLimits
            || threadsUsed + team.stream().filter(thread -> !calendars[thread].isUsed()).count()
                <= maxThreads)) {
      gangs.put(job, new Solution.Gang(shape, team));
      threads[job] = team.get(0);
      starts[job] = start;
      ends[job] = end;
    }
  }

  private int foreignInputs(int job, int thread) {
    int count = 0;
    for (int earlier : problem.before.jobs[job]) {
      count += threads[earlier] == thread ? 0 : 1;
    }
    return count;
  }

  /** When the job's wait, or the job itself if it has none, could start there. */
  private long ready(int job, int thread) {
    long ready = 0;
    int[] before = problem.before.jobs[job];
    for (int edge = 0; edge < before.length; edge++) {
      int from = threads[before[edge]];
      long transfer =
          machine.module(from) == machine.module(thread)
              ? 0
              : problem.before.transfers[job][edge] - machine.waitTime(thread);
      ready =
          Math.max(
              ready,
              Time.plus(
                  ends[before[edge]],
                  from == thread ? 0 : Math.max(transfer, machine.signalTime(from))));
    }
    return ready;
  }

  private void commit(int job) {
    for (int thread : gangs.containsKey(job) ? gangs.get(job).threads() : List.of(threads[job])) {
      threadsUsed += calendars[thread].isUsed() ? 0 : 1;
      calendars[thread].reserve(starts[job], ends[job]);
    }
    for (int earlier : problem.before.jobs[job]) {
      if (threads[earlier] != threads[job] && !signals[earlier]) {
        signals[earlier] = true;
        calendars[threads[earlier]].delay(machine.signalTime(threads[earlier]));
      }
    }
  }
}
