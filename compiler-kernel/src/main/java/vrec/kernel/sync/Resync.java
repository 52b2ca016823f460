package vrec.kernel.sync;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import vrec.frontend.model.Body;
import vrec.frontend.model.Model;
import vrec.frontend.model.Node;
import vrec.frontend.model.Variable;
import vrec.frontend.source.Code;
import vrec.frontend.source.Mistake;
import vrec.hwdesc.Platform;
import vrec.hwdesc.ThreadId;
import vrec.kernel.graph.DependencyGraph;
import vrec.kernel.plan.Plan;
import vrec.kernel.plan.Step;
import vrec.kernel.psm.Action;
import vrec.kernel.psm.Construct;
import vrec.kernel.psm.LoopShape;
import vrec.kernel.psm.Piece;
import vrec.kernel.psm.Psm;
import vrec.kernel.psm.Schedule;
import vrec.kernel.psm.Task;

/**
 * Recovers the plan from a PSM that may have been edited: its mapping and order stay, and all that
 * the compiler inserted goes.
 */
public final class Resync {
  /** A step, with its place on each of its threads. */
  private static final class Entry {
    final Step step;
    final Task task;
    final Map<ThreadId, Integer> orders = new HashMap<>();
    final List<Entry> needs = new ArrayList<>();
    final List<Entry> followers = new ArrayList<>();
    int rank;
    int waiting;

    Entry(Step step, Task task) {
      this.step = step;
      this.task = task;
    }

    void follow(Entry earlier) {
      needs.add(earlier);
      earlier.followers.add(this);
      waiting++;
    }
  }

  private final DependencyGraph graph;

  private Resync(Model model) {
    graph = new DependencyGraph(model);
  }

  /** Assumes that each block has its tasks, on modules that can run it. */
  public static Psm resynchronize(Psm edited, Platform platform) {
    Model model = edited.model();
    return Synchronizer.synchronize(
        model, new Resync(model).plan(model.body(), edited.schedule()), platform);
  }

  private Plan plan(Body body, Schedule schedule) {
    Map<Node, List<Entry>> entries = new HashMap<>();
    for (Task task : schedule.tasks()) {
      if (task.action() instanceof Action.Fire fire) {
        entries
            .computeIfAbsent(fire.block(), unused -> new ArrayList<>())
            .add(
                new Entry(
                    new Step.Call(
                        fire.block(),
                        fire.piece(),
                        task.thread(),
                        OptionalInt.of(fire.implementation())),
                    task));
      } else if (task.action() instanceof Action.Part part) {
        entries
            .computeIfAbsent(
                part.construct().node(), unused -> List.of(new Entry(nest(part.construct()), task)))
            .get(0)
            .orders
            .put(task.thread(), task.order());
      }
    }
    List<Entry> all = new ArrayList<>();
    Map<ThreadId, List<Entry>> threads = new TreeMap<>();
    for (Node node : body.nodes()) {
      for (Entry entry : entries.getOrDefault(node, List.of())) {
        entry.rank = all.size();
        all.add(entry);
        entry
            .step
            .threads()
            .forEach(
                thread -> threads.computeIfAbsent(thread, unused -> new ArrayList<>()).add(entry));
        for (DependencyGraph.Dependency dependency : graph.of(node)) {
          Variable variable = dependency.variable().orElseThrow();
          Piece share = entry.step.piece().shareOf(node, variable);
          entries.getOrDefault(dependency.from(), List.of()).stream()
              .filter(
                  earlier ->
                      earlier.step.piece().shareOf(dependency.from(), variable).overlaps(share))
              .forEach(entry::follow);
        }
      }
    }
    threads.forEach(
        (thread, list) -> {
          list.sort(
              Comparator.comparingInt(
                  entry -> entry.orders.getOrDefault(thread, entry.task.order())));
          IntStream.range(1, list.size()).forEach(k -> list.get(k).follow(list.get(k - 1)));
        });
    return new Plan(sorted(all));
  }

  /** A shape that the edit has made impossible gives way to the nearest simpler one. */
  private Step.Nest nest(Construct construct) {
    List<Plan> inner =
        IntStream.range(0, construct.inner().size())
            .mapToObj(k -> plan(construct.body(k), construct.inner().get(k)))
            .toList();
    LoopShape shape = construct.shape();
    long threads = inner.stream().flatMap(plan -> plan.threads().stream()).distinct().count();
    if (shape.lanes() > 1 && threads <= 1) {
      return Step.Nest.of(
          construct.node(),
          LoopShape.SINGLE,
          false,
          inner.subList(0, 1),
          construct.threads().get(0));
    }
    boolean ownThreads =
        threads == shape.lanes() && inner.stream().allMatch(plan -> plan.threads().size() == 1);
    boolean oneSection =
        construct.inner().get(0).tasks().stream()
                .filter(
                    task -> task.action() instanceof Action.Signal signal && signal.betweenLanes())
                .count()
            == 1;
    return Step.Nest.of(
        construct.node(),
        ownThreads && shape.lanes() > 1 ? shape : new LoopShape(shape.lanes(), 1, 0),
        oneSection && !shape.isClaimed(),
        inner,
        construct.threads().get(0));
  }

  private static List<Step> sorted(List<Entry> all) {
    PriorityQueue<Entry> ready =
        new PriorityQueue<>(
            Comparator.comparingInt((Entry entry) -> entry.task.order())
                .thenComparingInt(entry -> entry.rank));
    all.stream().filter(entry -> entry.waiting == 0).forEach(ready::add);
    List<Step> steps = new ArrayList<>();
    while (!ready.isEmpty()) {
      Entry next = ready.remove();
      steps.add(next.step);
      for (Entry follower : next.followers) {
        if (--follower.waiting == 0) {
          ready.add(follower);
        }
      }
    }
    if (steps.size() < all.size()) {
      throw contradiction(all);
    }
    return steps;
  }

  private static Mistake contradiction(List<Entry> all) {
    Set<Entry> walked = new LinkedHashSet<>();
    List<Entry> candidates = all;
    Entry entry;
    do {
      entry =
          candidates.stream().filter(candidate -> candidate.waiting > 0).findFirst().orElseThrow();
      candidates = entry.needs;
    } while (walked.add(entry));
    List<Entry> cycle = new ArrayList<>(walked);
    String tasks =
        cycle.stream()
            .skip(cycle.indexOf(entry))
            .map(member -> member.task.cite())
            .collect(Collectors.joining(", which must follow "));
    return new Mistake(
        Code.UNORDERED,
        entry.task.span(),
        "no synchronization can mend this order: " + tasks + ", which must follow the first",
        "change a VRE_SCHED_ID, so that no thread runs a task before one that it depends on");
  }
}
