package vrec.kernel.place;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import vrec.frontend.model.Access;
import vrec.frontend.model.Block;
import vrec.frontend.model.Loop;
import vrec.frontend.model.Period;
import vrec.frontend.model.Variable;
import vrec.hwdesc.Platform;
import vrec.hwdesc.ThreadId;
import vrec.hwdesc.Time;
import vrec.kernel.plan.Plan;
import vrec.kernel.plan.Step;
import vrec.kernel.sync.Synchronizer;
import vrec.kernel.timing.Simulator;

/**
 * The body of a periodic loop as a scheduling problem, with worst-case times. All times count from
 * the start of the loop's head start, so none is negative. A loop or branch in it runs on one
 * thread.
 */
public final class PeriodicProblem {
  /** A thread for each job, and one order for all that respects the dependencies. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Placement(int[] order, int[] threads) {}

  public final Problem graph;
  public final long period;
  public final long[][] times;
  public final long[] releases;

  /** {@link Time#FOREVER} where there is none. */
  public final long[] deadlines;

  /** Pairs of jobs of which the second must end before the first begins again. */
  public final List<List<Integer>> wraps = new ArrayList<>();

  public PeriodicProblem(Problem graph, Period timing) {
    this.graph = graph;
    period = timing.length();
    long headStart = timing.headStart();
    releases =
        graph.jobs.stream().mapToLong(job -> timing.release(job.node()) + headStart).toArray();
    deadlines =
        graph.jobs.stream()
            .mapToLong(
                job ->
                    timing.window(job.node()).deadline().orElse(Time.FOREVER - headStart)
                        + headStart)
            .toArray();
    IdentityHashMap<Shape, Long> shapeTimes = new IdentityHashMap<>();
    times = new long[graph.size()][graph.machine.size()];
    for (int job = 0; job < graph.size(); job++) {
      for (int thread = 0; thread < graph.machine.size(); thread++) {
        times[job][thread] =
            graph.jobs.get(job).node() instanceof Block block
                ? safest(block, thread).map(Platform.Cost::maxTime).orElse(Problem.NEVER)
                : graph
                    .serialShape(graph.jobs.get(job), thread)
                    .map(shape -> shapeTimes.computeIfAbsent(shape, this::worstTime))
                    .orElse(Problem.NEVER);
      }
    }
    addWraps();
  }

  private Optional<Platform.Cost> safest(Block block, int thread) {
    return graph
        .machine
        .platform()
        .costs(block.signature(), block.signature().length(), graph.machine.module(thread))
        .stream()
        .min(Comparator.comparingLong(Platform.Cost::maxTime));
  }

  private long worstTime(Shape shape) {
    Platform platform = graph.machine.platform();
    return Simulator.worstCase(platform)
        .makespan(Synchronizer.sketch(List.of(shape.step()), platform));
  }

  /**
   * Each variable has one copy, so its uses in one period end before its next write, and its writes
   * before its next use.
   */
  private void addWraps() {
    Map<Variable, Integer> firstUsers = new HashMap<>();
    Map<Variable, Integer> firstWriters = new HashMap<>();
    for (int job = 0; job < size(); job++) {
      for (Access access : graph.jobs.get(job).node().accesses()) {
        Integer first = (access.writes() ? firstUsers : firstWriters).get(access.variable());
        if (first != null) {
          wraps.add(List.of(first, job));
        }
        firstUsers.putIfAbsent(access.variable(), job);
        if (access.writes()) {
          firstWriters.putIfAbsent(access.variable(), job);
        }
      }
    }
  }

  public int size() {
    return graph.size();
  }

  public long leastTime(int job) {
    return LongStream.of(times[job])
        .filter(time -> time != Problem.NEVER)
        .min()
        .orElse(Problem.NEVER);
  }

  public boolean isFeasible() {
    return IntStream.range(0, size()).allMatch(job -> leastTime(job) != Problem.NEVER);
  }

  public boolean skips(int job) {
    return graph.jobs.get(job).node() instanceof Loop loop && loop.pace().skips();
  }

  /**
   * Whether a path or the sum of the work already rules every schedule out. Only blocks count,
   * since a loop might be spread.
   */
  public boolean isHopeless() {
    long[] ends = new long[size()];
    long work = 0;
    for (int job = 0; job < size(); job++) {
      long time = graph.jobs.get(job).node() instanceof Block ? leastTime(job) : 0;
      ends[job] =
          Time.plus(
              Math.max(
                  releases[job],
                  IntStream.of(graph.before.jobs[job])
                      .mapToLong(earlier -> ends[earlier])
                      .max()
                      .orElse(0)),
              time);
      work = Time.plus(work, time);
      if (ends[job] > deadlines[job] || time > period) {
        return true;
      }
    }
    return work > Time.times(period, graph.machine.size());
  }

  public Plan plan(Placement placement) {
    return new Plan(
        IntStream.of(placement.order())
            .mapToObj(job -> step(graph.jobs.get(job), placement.threads()[job]))
            .toList());
  }

  private Step step(Problem.Job job, int thread) {
    ThreadId id = graph.machine.threads().get(thread);
    if (job.node() instanceof Block block) {
      return new Step.Call(
          block,
          job.piece(),
          id,
          OptionalInt.of(safest(block, thread).orElseThrow().implementation()));
    }
    Step step = graph.serialShape(job, thread).orElseThrow().step();
    return step.moved(Map.of(step.lead(), id));
  }
}
