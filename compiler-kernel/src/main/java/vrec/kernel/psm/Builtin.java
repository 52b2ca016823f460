package vrec.kernel.psm;

import java.util.Optional;
import java.util.stream.Stream;
import vrec.frontend.model.Keywords;

/** The primitives that the compiler inserts. */
public enum Builtin {
  IN_COUNTER("vreInCounter"),
  WAIT_ON_COUNTER("vreWaitOnCounter"),
  COND_SIGNAL("vreCondSignal"),
  COND_WAIT("vreCondWait"),
  CLAIM("vreClaim"),
  DEPOSIT("vreDeposit"),
  RETIRE("vreRetire"),
  SELECT(Keywords.SELECT),
  END_SELECT(Keywords.END_SELECT),
  INIT("vreInit"),
  KEEP("vreKeep"),
  START_LOOP("vreStartLoop"),
  STOP_TEST("vreStopTest"),
  SEEK("vreSeek"),
  COUNT_PARAMETER("VreInCntParam"),
  COUNT_MEMORY("VreInCntMem"),
  COUNT_FLAG("VreInCntFlag");

  private final String className;

  Builtin(String className) {
    this.className = className;
  }

  public String className() {
    return className;
  }

  public boolean synchronizes() {
    return compareTo(RETIRE) <= 0;
  }

  public static Optional<Builtin> named(String className) {
    return Stream.of(values())
        .filter(builtin -> builtin.className.equalsIgnoreCase(className.strip()))
        .findFirst();
  }
}
