package vrec.kernel.sync;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vrec.frontend.model.Loop;
import vrec.kernel.graph.IterationTies;
import vrec.kernel.psm.Action;
import vrec.kernel.psm.LoopShape;

/**
 * Puts the ordered sections into the lanes of a loop. A section reaches from the first to the last
 * use of a variable that iterations share, and the lanes pass through it in turn. In a do-while the
 * first section is the gate: it ends with the stop test, and only harmless tasks come before it.
 */
final class Sections {
  /** Units {@code first} to {@code last} of a lane, and what they guard. */
  private record Section(int first, int last, Set<Object> guarded) {
    Section join(Section later) {
      guarded.addAll(later.guarded);
      return new Section(first, Math.max(last, later.last), guarded);
    }
  }

  private final Loop loop;
  private final LoopShape shape;
  private final IterationTies ties;
  private final Set<Object> shared = new HashSet<>();

  Sections(Loop loop, LoopShape shape, IterationTies ties) {
    this.loop = loop;
    this.shape = shape;
    this.ties = ties;
    shared.addAll(ties.shared().keySet());
    // In a claimed for loop, this keeps the last task of a lane inside its tail.
    if (loop.kind() == Loop.Kind.DO_WHILE || shape.isClaimed()) {
      shared.addAll(loop.outputs());
    }
  }

  void insert(List<Lane> lanes, boolean oneSection, Supplier<String> counterNames) {
    List<List<Section>> found = new ArrayList<>(lanes.stream().map(this::find).toList());
    // Lanes that were reordered by hand may not agree on their sections, but they always agree on a
    // single one.
    if (oneSection
        || found.stream()
                .map(sections -> sections.stream().map(Section::guarded).toList())
                .distinct()
                .count()
            > 1) {
      found.replaceAll(sections -> sections.stream().reduce(Section::join).stream().toList());
    }
    int ordered =
        IntStream.range(0, lanes.size())
            .map(k -> tailStart(lanes.get(k), found.get(k)))
            .max()
            .orElseThrow();
    List<String> counters = Stream.generate(counterNames).limit(ordered).toList();
    List<List<Item>> waits = new ArrayList<>();
    List<List<Item>> signals = new ArrayList<>();
    for (Lane lane : lanes) {
      List<Section> sections = found.get(lane.index);
      if (shape.isClaimed()) {
        lane.units.add(
            ordered < sections.size() ? sections.get(ordered).first() : lane.units.size(),
            List.of(new Item(lane.lead, lane.index, Action.Milestone.DEPOSIT)));
        lane.units.add(List.of(new Item(lane.lead, lane.index, Action.Milestone.RETIRE)));
      }
      waits.add(
          counters.stream()
              .map(
                  counter ->
                      new Item(
                          lane.lead,
                          lane.index,
                          shape.isClaimed()
                              ? new Action.AwaitTurn(counter)
                              : new Action.Await(counter, lane.index, shape.lanes(), true)))
              .toList());
      signals.add(
          counters.stream()
              .map(counter -> new Item(lane.lead, lane.index, new Action.Signal(counter, 1, true)))
              .toList());
      for (int k = ordered - 1; k >= 0; k--) {
        lane.units.add(sections.get(k).last() + 1, List.of(signals.get(lane.index).get(k)));
        lane.units.add(sections.get(k).first(), List.of(waits.get(lane.index).get(k)));
      }
      if (shape.isClaimed()) {
        lane.units.add(0, List.of(new Item(lane.lead, lane.index, Action.Milestone.CLAIM)));
      }
    }
    for (Lane lane : lanes) {
      for (int k = 0; k < ordered; k++) {
        Item wait = waits.get(lane.index).get(k);
        (lane.index == 0 ? wait.needsFromLastRound : wait.needs)
            .add(signals.get(Math.floorMod(lane.index - 1, lanes.size())).get(k));
      }
    }
  }

  private List<Section> find(Lane lane) {
    Map<Object, int[]> extents = new LinkedHashMap<>();
    // A thread that serves several lanes would wait inside the tasks that run ahead.
    boolean mayRunAhead = lane.items().stream().allMatch(item -> item.thread.equals(lane.lead));
    for (int k = 0; k < lane.units.size(); k++) {
      for (Item item : lane.units.get(k)) {
        for (Item.Use use : item.uses) {
          if (use.shared() && shared.contains(use.target())) {
            extend(extents, use.target(), k);
          }
        }
        boolean beforeGate = !extents.containsKey(loop) && loop.kind() == Loop.Kind.DO_WHILE;
        if (item.action instanceof Action.StopTest
            || (beforeGate && !(mayRunAhead && extents.isEmpty() && isHarmless(item.action)))) {
          extend(extents, loop, k);
        }
      }
    }
    List<Section> sections = new ArrayList<>();
    extents.forEach(
        (target, extent) -> {
          Section section = new Section(extent[0], extent[1], new HashSet<>(Set.of(target)));
          boolean overlaps =
              !sections.isEmpty() && sections.get(sections.size() - 1).last() >= section.first();
          sections.add(overlaps ? sections.remove(sections.size() - 1).join(section) : section);
        });
    return sections;
  }

  private static void extend(Map<Object, int[]> extents, Object target, int unit) {
    extents.computeIfAbsent(target, unused -> new int[] {unit, unit})[1] = unit;
  }

  private boolean isHarmless(Action action) {
    return !(action instanceof Action.Part part) || ties.mayRunAhead(part.construct().node());
  }

  /**
   * How many sections come before the tail, which is made of those that end a claimed lane without
   * a gap.
   */
  private int tailStart(Lane lane, List<Section> sections) {
    int count = sections.size();
    int end = lane.units.size();
    while (shape.isClaimed()
        && count > 0
        && sections.get(count - 1).last() == end - 1
        && !sections.get(count - 1).guarded().contains(loop)) {
      end = sections.get(--count).first();
    }
    return count;
  }
}
