package vrec.kernel.timing;

import vrec.hwdesc.Platform;
import vrec.kernel.psm.Action;
import vrec.kernel.psm.Builtin;
import vrec.kernel.psm.Task;

/** What the library says that a task takes. */
public final class TaskCosts {
  private TaskCosts() {}

  /** For any task but a part, which takes as long as its subtasks. */
  public static Platform.Cost of(Task task, Platform platform) {
    int module = task.thread().module();
    if (task.action() instanceof Action.Fire fire) {
      return platform.costs(fire.block().signature(), fire.piece().size(), module).stream()
          .filter(cost -> cost.implementation() == fire.implementation())
          .findFirst()
          .orElseThrow();
    }
    Builtin builtin = ((Action.Inserted) task.action()).builtin();
    // The tasks of a claimed loop are made of the same operations as the thesis's primitives.
    Builtin priced =
        switch (builtin) {
          case CLAIM -> Builtin.IN_COUNTER;
          case DEPOSIT -> Builtin.COND_WAIT;
          case RETIRE -> Builtin.COND_SIGNAL;
          default -> builtin;
        };
    return platform.overhead(priced.className(), module);
  }
}
