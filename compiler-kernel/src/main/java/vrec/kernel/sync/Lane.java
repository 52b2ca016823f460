package vrec.kernel.sync;

import java.util.ArrayList;
import java.util.List;
import vrec.hwdesc.ThreadId;

/**
 * One copy of a body, as items. It holds them twice: as the model orders them, which gives the
 * dependencies, and as the plan does.
 */
final class Lane {
  final int index;
  final ThreadId lead;

  /**
   * In the model's order. The members of a group, the pieces of a block or the parts of a loop, do
   * not depend on each other.
   */
  final List<List<Item>> groups = new ArrayList<>();

  /**
   * In the plan's order. A unit is one step with the tasks around it, and no ordered section starts
   * or ends within one.
   */
  final List<List<Item>> units = new ArrayList<>();

  Lane(int index, ThreadId lead) {
    this.index = index;
    this.lead = lead;
  }

  List<Item> items() {
    return units.stream().flatMap(List::stream).toList();
  }
}
