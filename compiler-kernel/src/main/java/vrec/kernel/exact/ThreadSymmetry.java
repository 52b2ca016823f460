package vrec.kernel.exact;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import vrec.kernel.place.Machine;
import vrec.kernel.place.Problem;

/**
 * Among threads that are interchangeable, lets a job take a new one only if the one before it has
 * an earlier job. Every solution has exactly one such twin.
 */
final class ThreadSymmetry {
  private final List<Integer> jobs;
  private final List<List<Integer>> classes;

  /** For each thread, its number within its class; for each job, its place in {@link #jobs}. */
  private final int[] ranks;

  private final Map<Integer, Integer> places = new HashMap<>();
  private final Map<Integer, Integer> renames = new HashMap<>();

  ThreadSymmetry(Window window) {
    Problem problem = window.problem;
    Machine machine = problem.machine;
    // Long jobs first: fixing their threads cuts the most.
    jobs =
        IntStream.of(window.jobs())
            .boxed()
            .sorted(Comparator.comparingLong(job -> -problem.leastTime(job)))
            .toList();
    jobs.forEach(job -> places.put(job, places.size()));
    boolean pinned = !window.isWhole() || !window.solution.gangs.isEmpty();
    boolean transfers = problem.hasTransfers();
    classes =
        List.copyOf(
            IntStream.range(0, machine.size())
                .boxed()
                .collect(
                    Collectors.groupingBy(
                        thread -> {
                          boolean hasSiblings =
                              machine.threads().stream()
                                      .filter(other -> other.module() == machine.module(thread))
                                      .count()
                                  > 1;
                          return List.of(
                              pinned ? thread : -1,
                              machine.kind(thread),
                              transfers && hasSiblings ? machine.module(thread) : -1);
                        },
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
    ranks = new int[machine.size()];
    for (List<Integer> members : classes) {
      members.forEach(thread -> ranks[thread] = members.indexOf(thread));
      Iterator<Integer> unused = members.iterator();
      jobs.stream()
          .map(job -> window.solution.threads[job])
          .filter(members::contains)
          .distinct()
          .forEach(thread -> renames.put(thread, unused.next()));
    }
  }

  List<Integer> jobs() {
    return jobs;
  }

  boolean allows(int job, int thread) {
    return ranks[thread] <= places.getOrDefault(job, 0);
  }

  /** What a thread of the window's solution is called in its twin. */
  int renamed(int thread) {
    return renames.getOrDefault(thread, thread);
  }

  void order(CpModel model, IntFunction<SortedMap<Integer, BoolVar>> choices) {
    for (List<Integer> members : classes) {
      for (int k = 1; k < members.size(); k++) {
        List<Literal> earlier = new ArrayList<>();
        for (int job : jobs) {
          BoolVar there = choices.apply(job).get(members.get(k));
          if (there != null) {
            model.addBoolOr(earlier).onlyEnforceIf(there);
          }
          Optional.ofNullable(choices.apply(job).get(members.get(k - 1))).ifPresent(earlier::add);
        }
      }
    }
  }
}
