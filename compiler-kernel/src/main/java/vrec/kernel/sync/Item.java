package vrec.kernel.sync;

import java.util.ArrayList;
import java.util.List;
import vrec.frontend.source.Span;
import vrec.hwdesc.ThreadId;
import vrec.kernel.psm.Action;
import vrec.kernel.psm.Piece;

/** A task in the making. */
final class Item {
  /**
   * A use of a variable, or of the run-time state of a loop or branch.
   *
   * @param shared whether it is from outside the body, and so the same for all lanes
   */
  record Use(Object target, boolean shared, boolean writes, Piece share) {}

  final ThreadId thread;
  final int lane;
  final Span span;
  final List<Use> uses;
  Action action;

  /** Its place in a round of all lanes. */
  int position;

  /** What it must follow: in the same round, and in the one before. */
  final List<Item> needs = new ArrayList<>(2);

  final List<Item> needsFromLastRound = new ArrayList<>(0);

  /** Those of them that it must wait for, since nothing else implies it. */
  final List<Item> awaits = new ArrayList<>(0);

  final List<Item> awaitsFromLastRound = new ArrayList<>(0);

  /** How many items wait for it. */
  int waiters;

  Item(ThreadId thread, int lane, Action action, Span span, List<Use> uses) {
    this.thread = thread;
    this.lane = lane;
    this.action = action;
    this.span = span;
    this.uses = uses;
  }

  /** For a task that only synchronizes. */
  Item(ThreadId thread, int lane, Action action) {
    this(thread, lane, action, Span.NONE, List.of());
  }
}
