package vrec.frontend.model;

import java.util.List;

/** A step of a body. */
public sealed interface Node permits Block, Loop, Branch {
  Label label();

  /** Its uses of variables that it does not hold inside itself, one for each. */
  List<Access> accesses();

  /** The signals that it gives. */
  List<Variable> outputs();

  /** The bodies that it holds. */
  List<Body> bodies();

  default String name() {
    return label().name();
  }

  /** What goes before the names of the nodes in one of its bodies, in messages and traces. */
  default String pathTo(int body) {
    return name() + "/";
  }
}
