package vrec.kernel.verify;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import vrec.frontend.model.Loop;
import vrec.frontend.model.Node;
import vrec.frontend.model.Variable;
import vrec.frontend.source.Code;
import vrec.frontend.source.Diagnostics;
import vrec.frontend.source.Mistake;
import vrec.kernel.psm.Action;
import vrec.kernel.psm.Schedule;
import vrec.kernel.psm.Task;

/**
 * Shows that whatever the model orders, the schedule orders too: conflicting accesses, the signals
 * in a shared buffer, and a do-while's end.
 */
final class OrderCheck {
  static final String HINT =
      "undo the edit, or compile with --resync to have the synchronization inserted anew";

  private record Use(Task task, int round, int lane, Footprints.Touch touch) {}

  private record Place(Object target, int lane) {}

  private final Region region;
  private final Footprints footprints;
  private final Diagnostics diagnostics;
  private final int rounds;
  private final HappensBefore order;

  private OrderCheck(Region region, Footprints footprints, Diagnostics diagnostics, int rounds) {
    this.region = region;
    this.footprints = footprints;
    this.diagnostics = diagnostics;
    this.rounds = rounds;
    order = new HappensBefore(region, rounds);
  }

  /** {@code groups} has each lane's tasks in the model's order. */
  static void check(
      Region region,
      List<List<List<Task>>> groups,
      Footprints footprints,
      Diagnostics diagnostics) {
    // Between claimed lanes the form of their sections is the proof, so here each stands alone.
    boolean claimed = region.shape().isClaimed();
    OrderCheck check =
        new OrderCheck(
            region, footprints, diagnostics, region.loop().isPresent() && !claimed ? 2 : 1);
    if (claimed) {
      groups.forEach(lane -> check.checkConflicts(List.of(lane)));
    } else {
      check.checkConflicts(groups);
    }
    for (int lane = 0; lane < groups.size(); lane++) {
      check.checkBuffers(region.lanes().get(lane));
      if (region.isDoWhile() && groups.size() > 1) {
        check.checkGate(lane);
      }
    }
  }

  /**
   * Each access is held against the last group that wrote its place, and a write against the reads
   * since. The rest follows by transitivity.
   */
  private void checkConflicts(List<List<List<Task>>> lanes) {
    Map<Place, List<Use>> writes = new HashMap<>();
    Map<Place, List<Use>> reads = new HashMap<>();
    for (int turn = 0; turn < rounds * lanes.size(); turn++) {
      for (List<Task> group : lanes.get(turn % lanes.size())) {
        Map<Place, List<Use>> uses = new LinkedHashMap<>();
        for (Task task : group) {
          for (Footprints.Touch touch : footprints.of(task)) {
            uses.computeIfAbsent(
                    new Place(touch.target(), touch.outside() ? -1 : turn % lanes.size()),
                    unused -> new ArrayList<>(1))
                .add(new Use(task, turn / lanes.size(), turn % lanes.size(), touch));
          }
        }
        uses.forEach(
            (place, now) -> {
              for (Use use : now) {
                writes.getOrDefault(place, List.of()).forEach(earlier -> require(earlier, use));
                (use.touch().writes() ? reads.getOrDefault(place, List.of()) : List.<Use>of())
                    .forEach(earlier -> require(earlier, use));
              }
              if (now.stream().anyMatch(use -> use.touch().writes())) {
                writes.put(place, now.stream().filter(use -> use.touch().writes()).toList());
                reads.remove(place);
              }
              now.stream()
                  .filter(use -> !use.touch().writes())
                  .forEach(reads.computeIfAbsent(place, unused -> new ArrayList<>(2))::add);
            });
      }
    }
  }

  private void require(Use earlier, Use later) {
    if (earlier.touch().share().overlaps(later.touch().share())) {
      require(
          earlier.task(),
          earlier.round(),
          later.task(),
          later.round(),
          earlier.lane() != later.lane(),
          "both use " + later.touch().describe());
    }
  }

  private void require(
      Task earlier,
      int earlierRound,
      Task later,
      int laterRound,
      boolean otherLane,
      String reason) {
    if (!order.before(earlier, earlierRound, later, laterRound)) {
      boolean reversed = order.before(later, laterRound, earlier, earlierRound);
      diagnostics.report(
          Code.UNORDERED,
          later.span(),
          later.cite()
              + " must follow "
              + earlier.cite()
              + (otherLane || earlierRound < laterRound ? " of an earlier iteration" : "")
              + ", since "
              + reason
              + ", but "
              + (reversed ? "it runs first" : "nothing makes it wait"),
          reversed ? "change a VRE_SCHED_ID, so that the model's order holds" : HINT);
    }
  }

  private void checkBuffers(Schedule lane) {
    Map<String, List<Variable>> buffers = new TreeMap<>();
    Map<Variable, Task> producers = new HashMap<>();
    Map<Object, List<Task>> users = new HashMap<>();
    for (Task task : lane.tasks()) {
      if (task.action() instanceof Action.Fire fire) {
        fire.block().outputs().stream()
            .filter(fire.buffers()::containsKey)
            .forEach(
                signal -> {
                  buffers
                      .computeIfAbsent(
                          requireNonNull(fire.buffers().get(signal)), unused -> new ArrayList<>())
                      .add(signal);
                  producers.put(signal, task);
                  users.put(signal, new ArrayList<>());
                });
      }
    }
    for (Task task : users.isEmpty() ? List.<Task>of() : lane.tasks()) {
      footprints.of(task).stream()
          .map(touch -> users.get(touch.target()))
          .filter(Objects::nonNull)
          .forEach(list -> list.add(task));
    }
    buffers.forEach(
        (name, signals) -> {
          signals.sort(
              Comparator.comparingInt(
                  signal -> order.sequence(requireNonNull(producers.get(signal)))));
          for (int k = 0; k < signals.size(); k++) {
            Variable signal = signals.get(k);
            Variable next = signals.get((k + 1) % signals.size());
            Task overwriter = requireNonNull(producers.get(next));
            if (signal.type() != next.type()
                || signal.size() != next.size()
                || !((Action.Fire) overwriter.action()).piece().isWhole()) {
              throw new Mistake(
                  Code.BAD_PSM,
                  overwriter.span(),
                  next + " cannot share '" + name + "' with " + signal,
                  "only whole signals of one type and size share a buffer");
            }
            int round = (k + 1) / signals.size();
            for (Task user :
                round < rounds ? users.getOrDefault(signal, List.of()) : List.<Task>of()) {
              require(
                  user,
                  0,
                  overwriter,
                  round,
                  false,
                  next + " overwrites " + signal + " in '" + name + "'");
            }
          }
        });
  }

  /**
   * Until a lane has learnt that the iteration before did not end the loop, it may run only what
   * leaves no trace and is sure to end.
   */
  private void checkGate(int lane) {
    Task test = stopTest(lane);
    Task previous = stopTest(Math.floorMod(lane - 1, region.lanes().size()));
    String reason = "only that one's stop test tells whether this iteration exists";
    for (List<Task> strand : region.lanes().get(lane).threads().values()) {
      boolean leads = strand.contains(test);
      int stage = region.shape().isClaimed() ? -1 : 0;
      for (Task task : strand) {
        stage += task.action().synchronizes() ? 1 : 0;
        boolean misplacedTest =
            task.equals(test) && (stage == 0 || (region.shape().isStaged() && stage > 1));
        if (misplacedTest || (leads && stage == 0 && !isHarmless(task))) {
          diagnostics.report(
              Code.UNORDERED,
              task.span(),
              task.cite()
                  + " must be in the lane's first ordered section, or an iteration past the last"
                  + " could have an effect",
              HINT);
        } else if (!region.shape().isClaimed()
            && !(leads && stage == 0)
            && (!task.action().synchronizes() || task.equals(strand.get(strand.size() - 1)))) {
          require(previous, lane == 0 ? 0 : 1, task, 1, true, reason);
        }
      }
    }
  }

  private Task stopTest(int lane) {
    return region.lanes().get(lane).tasks().stream()
        .filter(task -> task.action() instanceof Action.StopTest)
        .findFirst()
        .orElseThrow();
  }

  private boolean isHarmless(Task task) {
    if (task.action() instanceof Action.Part part
        && (part.construct().threads().size() > 1 || mayBeEndless(part.construct().node()))) {
      return false;
    }
    return footprints.of(task).stream().noneMatch(touch -> touch.outside() && touch.writes());
  }

  private static boolean mayBeEndless(Node node) {
    return (node instanceof Loop loop && loop.kind() != Loop.Kind.CONSTANT_FOR)
        || node.bodies().stream()
            .flatMap(body -> body.nodes().stream())
            .anyMatch(OrderCheck::mayBeEndless);
  }
}
