package vrec.kernel.verify;

import java.util.List;
import vrec.frontend.source.Code;
import vrec.frontend.source.Diagnostics;
import vrec.frontend.source.Mistake;
import vrec.hwdesc.Hardware;
import vrec.hwdesc.Platform;
import vrec.hwdesc.ProcessingModule;
import vrec.kernel.psm.Action;
import vrec.kernel.psm.Schedule;
import vrec.kernel.psm.Task;

/** Checks that each task is on a thread that exists, and on a module that can run it. */
final class MappingCheck {
  private MappingCheck() {}

  /** Unless {@code exact}, any implementation will do, and inserted tasks do not matter. */
  static void check(Schedule schedule, Platform platform, boolean exact, Diagnostics diagnostics) {
    for (Task task : schedule.allTasks()) {
      if (exact || !(task.action() instanceof Action.Inserted)) {
        diagnostics.attempt(() -> check(task, platform, exact));
      }
    }
  }

  private static void check(Task task, Platform platform, boolean exact) {
    Hardware hardware = platform.hardware();
    ProcessingModule module =
        hardware
            .module(task.thread().module())
            .orElseThrow(
                () ->
                    new Mistake(
                        Code.BAD_MAPPING,
                        task.span(),
                        "'"
                            + task.name()
                            + "' is on module "
                            + task.thread().module()
                            + ", which "
                            + hardware.name()
                            + " lacks",
                        "its modules are "
                            + hardware.modules()
                            + "; is --hw the hardware that the PSM was made for?"));
    if (task.thread().thread() > module.threads()) {
      throw new Mistake(
          Code.BAD_MAPPING,
          task.span(),
          "'"
              + task.name()
              + "' is on thread "
              + task.thread().thread()
              + ", but module "
              + module
              + " has "
              + module.threads(),
          "lower VRE_THREAD_ID; is --hw the hardware that the PSM was made for?");
    }
    if (task.action() instanceof Action.Fire fire) {
      List<Integer> known =
          platform.costs(fire.block().signature(), fire.piece().size(), module.id()).stream()
              .map(Platform.Cost::implementation)
              .toList();
      if (known.isEmpty()) {
        throw new Mistake(
            Code.BAD_MAPPING,
            task.span(),
            "module "
                + module
                + " cannot run '"
                + task.name()
                + "': the library has no implementation of "
                + fire.block().type().name()
                + " for it",
            "move the task to another module");
      }
      if (exact && !known.contains(fire.implementation())) {
        throw new Mistake(
            Code.BAD_MAPPING,
            task.span(),
            "implementation "
                + fire.implementation()
                + " of "
                + fire.block().type().name()
                + " does not run on module "
                + module,
            "set VRE_IMP_ID to one of " + known + ", or compile with --resync");
      }
    }
  }
}
