package vrec.kernel.sync;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import vrec.frontend.model.Loop;
import vrec.kernel.psm.Action;
import vrec.kernel.psm.Piece;

/**
 * Finds what each item must follow, by going through the lanes in the model's order: for one round,
 * and for a loop once more.
 */
final class Dependencies {
  private record Location(Object target, int lane) {}

  private record Touch(Item item, Piece share, int round) {}

  /** The last writes of a location, and the reads since. */
  private record History(List<Touch> writes, List<Touch> reads) {}

  private final Map<Location, History> histories = new HashMap<>();
  private final boolean keepsOnlyLast;

  private Dependencies(boolean keepsOnlyLast) {
    this.keepsOnlyLast = keepsOnlyLast;
  }

  static void find(List<Lane> lanes, Optional<Loop> loop) {
    boolean isDoWhile = loop.filter(present -> present.kind() == Loop.Kind.DO_WHILE).isPresent();
    Dependencies dependencies = new Dependencies(loop.isPresent() && !isDoWhile);
    for (int round = 0; round < (loop.isPresent() ? 2 : 1); round++) {
      for (Lane lane : lanes) {
        for (List<Item> group : lane.groups) {
          dependencies.visit(group, round);
        }
      }
    }
    if (isDoWhile && lanes.size() > 1) {
      lanes.forEach(
          lane -> followStopTest(lane, lanes.get(Math.floorMod(lane.index - 1, lanes.size()))));
    }
  }

  /**
   * The gate tells the lead whether the iteration exists; the lane's other threads must learn it
   * too.
   */
  private static void followStopTest(Lane lane, Lane previous) {
    Item test =
        previous.items().stream()
            .filter(item -> item.action instanceof Action.StopTest)
            .findFirst()
            .orElseThrow();
    lane.items().stream()
        .filter(item -> !item.thread.equals(lane.lead))
        .forEach(item -> (lane.index == 0 ? item.needsFromLastRound : item.needs).add(test));
  }

  private void visit(List<Item> group, int round) {
    forEachUse(
        group,
        (item, use, history) -> {
          follow(item, use, history.writes(), round);
          if (use.writes()) {
            follow(item, use, history.reads(), round);
          }
        });
    forEachUse(
        group,
        (item, use, history) -> {
          if (use.writes()) {
            history.writes().clear();
            history.reads().clear();
          }
        });
    forEachUse(
        group,
        (item, use, history) ->
            (use.writes() ? history.writes() : history.reads())
                .add(new Touch(item, use.share(), round)));
  }

  private interface Visitor {
    void visit(Item item, Item.Use use, History history);
  }

  private void forEachUse(List<Item> group, Visitor visitor) {
    for (Item item : group) {
      for (Item.Use use : item.uses) {
        if (!(keepsOnlyLast && item.action instanceof Action.Keep && use.writes())) {
          visitor.visit(
              item,
              use,
              histories.computeIfAbsent(
                  new Location(use.target(), use.shared() ? -1 : item.lane),
                  unused -> new History(new ArrayList<>(1), new ArrayList<>(2))));
        }
      }
    }
  }

  private static void follow(Item item, Item.Use use, List<Touch> earlier, int round) {
    for (Touch touch : earlier) {
      if (touch.round() == 0
          && !touch.item().thread.equals(item.thread)
          && touch.share().overlaps(use.share())) {
        (round == 0 ? item.needs : item.needsFromLastRound).add(touch.item());
      }
    }
  }
}
