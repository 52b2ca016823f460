package vrec.cli.profile;

import static java.util.Objects.requireNonNull;

import vrec.frontend.primitive.PrimitiveType;
import vrec.runtime.api.Work;

/** A primitive's {@link Work} as an expression for its cycles. */
final class Operations {
  /** To call a primitive, and to set its loops up. */
  private static final int CALL_CYCLES = 10;

  private Operations() {}

  static Work of(PrimitiveType type) {
    return requireNonNull(
        type.implementation().orElseThrow().getAnnotation(Work.class), type.name());
  }

  /** One operation to a cycle, on each of the lanes. */
  static String cycles(PrimitiveType type) {
    Work work = of(type);
    return CALL_CYCLES
        + (work.scalar().equals("0") ? "" : " + " + work.scalar())
        + (work.vector().equals("0") ? "" : " + ceil((" + work.vector() + ") / $VRE_LANES)");
  }
}
