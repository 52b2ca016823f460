package vrec.kernel.exact;

import static java.util.Objects.requireNonNull;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import vrec.hwdesc.ThreadId;
import vrec.kernel.place.Machine;
import vrec.kernel.place.Problem;
import vrec.kernel.place.Solution;

/**
 * Chooses a thread and a start for each job together; a module's fastest implementation comes with
 * the thread.
 *
 * <p>Synchronization is modelled in one of two ways. As a delay alone, it is the least that any PSM
 * pays, so the optimum is a true bound. As tasks that occupy their threads, it is closer to what a
 * PSM does pay, and so steers towards better ones.
 */
final class MappingFormulation extends Formulation {
  private final Machine machine;
  private final boolean occupying;

  /** For each job, the threads that it may get. */
  private final Map<Integer, SortedMap<Integer, BoolVar>> choices = new HashMap<>();

  private final Map<Integer, IntVar> ends = new HashMap<>();

  /** Whether a job is preceded by a wait, and whether it is followed by a signal. */
  private final Map<Integer, BoolVar> waits = new HashMap<>();

  private final Map<Integer, BoolVar> signals = new HashMap<>();
  private final List<List<IntervalVar>> onThread = new ArrayList<>();
  private final List<LinearExprBuilder> loads = new ArrayList<>();

  MappingFormulation(Window window, long bound, long limit, boolean occupying) {
    super(window, bound, limit);
    machine = problem.machine;
    this.occupying = occupying;
    for (int thread = 0; thread < machine.size(); thread++) {
      onThread.add(new ArrayList<>());
      loads.add(LinearExpr.newBuilder());
    }
    ThreadSymmetry symmetry = new ThreadSymmetry(window);
    CumulativeConstraint allThreads = model.addCumulative(machine.size());
    for (int job : symmetry.jobs()) {
      allThreads.addDemand(addJob(job, symmetry), window.threadsOf(job).size());
    }
    starts.keySet().forEach(this::addEdges);
    for (int thread = 0; thread < machine.size(); thread++) {
      model.addNoOverlap(onThread.get(thread));
      model.addLessOrEqual(
          loads.get(thread).add(scaled(window.threadReady[thread] + window.threadTail[thread])),
          makespan);
    }
    symmetry.order(model, this::choicesOf);
    model.minimize(makespan);
  }

  private SortedMap<Integer, BoolVar> choicesOf(int job) {
    return requireNonNull(choices.get(job));
  }

  private IntVar end(int job) {
    return requireNonNull(ends.get(job));
  }

  private IntervalVar addJob(int job, ThreadSymmetry symmetry) {
    boolean isGang = window.solution.gangs.containsKey(job);
    IntVar start = start(job);
    IntVar end = ends.computeIfAbsent(job, unused -> model.newIntVar(0, horizon, ""));
    SortedMap<Integer, Long> times = new TreeMap<>();
    for (int thread = 0; thread < machine.size(); thread++) {
      if (isGang
          ? thread == window.solution.threads[job]
          : problem.times[job][thread] != Problem.NEVER && symmetry.allows(job, thread)) {
        times.put(
            thread,
            scaled(
                isGang
                    ? window.solution.ends[job] - window.solution.starts[job]
                    : problem.times[job][thread]));
      }
    }
    long waitTime = occupying ? scaled(machine.waitTime(times.firstKey())) : 0;
    long signalTime = occupying ? scaled(machine.signalTime(times.firstKey())) : 0;
    IntVar size =
        model.newIntVar(
            Collections.min(times.values()),
            Collections.max(times.values()) + waitTime + signalTime,
            "");
    LinearExprBuilder sum = LinearExpr.newBuilder();
    if (occupying) {
      sum.addTerm(waits.computeIfAbsent(job, unused -> model.newBoolVar("")), waitTime)
          .addTerm(signals.computeIfAbsent(job, unused -> model.newBoolVar("")), signalTime);
    }
    SortedMap<Integer, BoolVar> choice = choices.computeIfAbsent(job, unused -> new TreeMap<>());
    times.forEach(
        (thread, time) -> {
          BoolVar there = choice.computeIfAbsent(thread, unused -> model.newBoolVar(""));
          sum.addTerm(there, time);
          for (int member : isGang ? window.threadsOf(job) : List.of(thread)) {
            onThread
                .get(member)
                .add(
                    occupying
                        ? model.newOptionalIntervalVar(start, size, end, there, "")
                        : model.newOptionalFixedSizeIntervalVar(start, time, there, ""));
            loads.get(member).addTerm(there, time);
            if (!window.isWhole()) {
              model
                  .addGreaterOrEqual(
                      start,
                      scaled(Math.max(window.threadReady[member], window.release(job, thread))))
                  .onlyEnforceIf(there);
              model
                  .addGreaterOrEqual(
                      makespan,
                      LinearExpr.affine(
                          end,
                          1,
                          scaled(Math.max(window.threadTail[member], window.tail(job, thread)))))
                  .onlyEnforceIf(there);
            }
          }
          model.addHint(there, thread == symmetry.renamed(window.solution.threads[job]));
        });
    model.addExactlyOne(choice.values().toArray(new BoolVar[0]));
    model.addEquality(size, sum);
    model.addGreaterOrEqual(makespan, end);
    model.addHint(start, Math.min(horizon, scaled(window.solution.starts[job])));
    return model.newIntervalVar(start, size, end, "");
  }

  private void addEdges(int job) {
    long handOver = scaled(machine.leastHandOver());
    boolean threadsAreModules =
        machine.threads().stream().map(ThreadId::module).distinct().count() == machine.size();
    int[] before = problem.before.jobs[job];
    for (int edge = 0; edge < before.length; edge++) {
      int earlier = before[edge];
      if (!window.contains(earlier)) {
        continue;
      }
      model.addGreaterOrEqual(start(job), end(earlier));
      long transfer = scaled(problem.before.transfers[job][edge]) - (occupying ? handOver : 0);
      long threadGap = Math.max(occupying ? 0 : handOver, threadsAreModules ? transfer : 0);
      if (threadGap > 0 || occupying) {
        BoolVar apart = apart(earlier, job, thread -> thread, threadGap);
        if (occupying) {
          model.addImplication(apart, requireNonNull(signals.get(earlier)));
          model.addImplication(apart, requireNonNull(waits.get(job)));
        }
      }
      if (transfer > threadGap) {
        apart(earlier, job, machine::module, transfer);
      }
    }
  }

  /** Whether two jobs are in different places, in which case {@code gap} lies between them. */
  private BoolVar apart(int earlier, int later, IntUnaryOperator placeOf, long gap) {
    BoolVar apart = model.newBoolVar("");
    model.addGreaterOrEqual(
        start(later), LinearExpr.newBuilder().add(end(earlier)).addTerm(apart, gap));
    for (int[] pair : new int[][] {{earlier, later}, {later, earlier}}) {
      choicesOf(pair[0])
          .forEach(
              (thread, there) -> {
                List<Literal> clause = new ArrayList<>(List.of(there.not(), apart));
                choicesOf(pair[1])
                    .forEach(
                        (other, alsoThere) -> {
                          if (placeOf.applyAsInt(other) == placeOf.applyAsInt(thread)) {
                            clause.add(alsoThere);
                            model.addBoolOr(List.of(there.not(), alsoThere.not(), apart.not()));
                          }
                        });
                model.addBoolOr(clause);
              });
    }
    return apart;
  }

  @Override
  Solution solution(CpSolver solver) {
    long[] begins = new long[problem.size()];
    long[] finishes = new long[problem.size()];
    int[] threads = window.solution.threads.clone();
    for (int job : starts.keySet()) {
      begins[job] = solver.value(start(job));
      finishes[job] = solver.value(end(job));
      threads[job] =
          choicesOf(job).entrySet().stream()
              .filter(choice -> solver.booleanValue(choice.getValue()))
              .findFirst()
              .orElseThrow()
              .getKey();
    }
    return window.with(begins, finishes, threads);
  }
}
