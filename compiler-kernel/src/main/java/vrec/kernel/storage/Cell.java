package vrec.kernel.storage;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vrec.frontend.model.Variable;
import vrec.kernel.psm.Construct;

/**
 * Storage for a variable, or for the signals that share a buffer. Cells are compared by identity.
 *
 * @param variable gives its name, type and size
 * @param copies above 1 where each iteration under way needs its own
 * @param loop the loop whose iteration picks the copy
 */
public record Cell(Variable variable, int copies, Optional<Construct> loop, int module) {
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }
}
