package vrec.kernel.file;

import java.util.List;
import vrec.hwdesc.ThreadId;

/** The parameters of a Task element. */
final class PsmNames {
  static final String TASK_ID = "VRE_TASK_ID";
  static final String MODULE = "VRE_MAP_ID";
  static final String THREAD = "VRE_THREAD_ID";
  static final String ORDER = "VRE_SCHED_ID";
  static final String IMPLEMENTATION = "VRE_IMP_ID";
  static final String TIME = "VRE_EXEC_TIME";
  static final String FROM = "VRE_PIECE_FROM";
  static final String TO = "VRE_PIECE_TO";
  static final String LANES = "VRE_LANE_COUNT";
  static final String PER_TURN = "VRE_PER_TURN";
  static final String SLOTS = "VRE_SLOTS";
  static final String HOME = "VRE_WRITTEN_FOR";
  static final String AMOUNT = "P";
  static final String INITIAL = "InitialValue";
  static final String INTERVAL = "Interval";
  static final List<String> ALL =
      List.of(
          TASK_ID,
          MODULE,
          THREAD,
          ORDER,
          IMPLEMENTATION,
          TIME,
          FROM,
          TO,
          LANES,
          PER_TURN,
          SLOTS,
          HOME,
          AMOUNT,
          INITIAL,
          INTERVAL);

  private PsmNames() {}

  static String home(ThreadId thread) {
    return thread.module() + "." + thread.thread();
  }
}
