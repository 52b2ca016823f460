package vrec.frontend.primitive;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import vrec.frontend.source.Spelling;
import vrec.runtime.api.PrimitiveLibrary;

/**
 * The primitives that have Java implementations. Each is read when first asked for, which keeps
 * start-up short.
 */
public final class Catalogue {
  private final SortedMap<String, Class<?>> classes = new TreeMap<>();
  private final Map<Class<?>, PrimitiveType> types = new HashMap<>();

  public Catalogue(List<Class<?>> implementations) {
    implementations.forEach(
        implementation -> classes.put(implementation.getSimpleName(), implementation));
  }

  /** Those of every {@link PrimitiveLibrary} on the class path. */
  public static Catalogue installed() {
    return new Catalogue(
        ServiceLoader.load(PrimitiveLibrary.class).stream()
            .flatMap(library -> library.get().primitives().stream())
            .toList());
  }

  public Optional<PrimitiveType> find(String name) {
    return Spelling.anyCase(name.strip(), classes.keySet())
        .map(
            found ->
                types.computeIfAbsent(requireNonNull(classes.get(found)), JavaDeclaration::read));
  }

  public Set<String> names() {
    return Collections.unmodifiableSet(classes.keySet());
  }

  public List<PrimitiveType> all() {
    return names().stream().map(name -> find(name).orElseThrow()).toList();
  }
}
