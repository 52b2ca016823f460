package vrec.runtime.api;

import java.util.List;

/** A set of primitives, found by {@link java.util.ServiceLoader}. */
public interface PrimitiveLibrary {
  /** Classes that are annotated with {@link Primitive}. */
  List<Class<?>> primitives();
}
