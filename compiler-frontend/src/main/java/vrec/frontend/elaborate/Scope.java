package vrec.frontend.elaborate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vrec.frontend.expression.Environment;
import vrec.frontend.expression.Value;
import vrec.frontend.model.Keywords;
import vrec.frontend.model.Variable;
import vrec.frontend.primitive.SignatureResolver;
import vrec.frontend.source.Code;
import vrec.frontend.source.Mistake;
import vrec.frontend.source.Span;
import vrec.frontend.source.Spelling;

/**
 * The parameters, memories, flags and streams that can be named inside one instance of a module.
 */
final class Scope implements Environment {
  /** A memory, flag or stream as a name gives it: a module's link may allow only reading. */
  record Cell(Variable variable, boolean readOnly) {}

  /** A parameter, computed when first needed, so that the order in the file does not matter. */
  private static final class Lazy {
    final Span span;
    final Supplier<Value> compute;
    @Nullable Value value;
    boolean started;
    boolean failed;

    Lazy(Span span, Supplier<Value> compute) {
      this.span = span;
      this.compute = compute;
    }
  }

  private record Key(Variable.Kind kind, String name) {}

  /** Without a cell if its declaration was wrong. */
  private record Declared(Span span, Optional<Cell> cell) {}

  private final @Nullable Scope parent;
  private final Map<String, Lazy> parameters = new LinkedHashMap<>();
  private final Map<Key, Declared> cells = new LinkedHashMap<>();
  private final Deque<String> computing = new ArrayDeque<>(0);

  Scope(@Nullable Scope parent) {
    this.parent = parent;
  }

  void defineParameter(String name, Span span, Supplier<Value> compute) {
    Lazy earlier = parameters.putIfAbsent(name, new Lazy(span, compute));
    if (earlier != null) {
      throw Names.duplicate("parameter", name, span, earlier.span);
    }
  }

  Set<String> ownParameters() {
    return parameters.keySet();
  }

  /** One of this module's own parameters, and where it was given. */
  Optional<SignatureResolver.Given> own(String name) {
    return Optional.ofNullable(parameters.get(name))
        .map(parameter -> new SignatureResolver.Given(force(name, parameter), parameter.span));
  }

  @Override
  public Value lookUp(String name, Span use) {
    return passingOver("").lookUp(name, use);
  }

  /** The names as the definition of one of this module's parameters sees them. */
  Environment passingOver(String defined) {
    return (written, use) -> {
      String name = Keywords.canonical(written);
      for (Scope scope = name.equals(defined) ? parent : this;
          scope != null;
          scope = scope.parent) {
        Lazy parameter = scope.parameters.get(name);
        if (parameter != null) {
          return scope.force(name, parameter);
        }
      }
      if (name.equals(defined)) {
        throw cycle(use, List.of(name));
      }
      throw Environment.unknown(name, use, visible(scope -> scope.parameters.keySet().stream()));
    };
  }

  private Value force(String name, Lazy parameter) {
    if (parameter.value != null) {
      return parameter.value;
    }
    if (parameter.failed) {
      throw Mistake.alreadyReported();
    }
    if (parameter.started) {
      throw cycle(
          parameter.span, computing.stream().dropWhile(other -> !other.equals(name)).toList());
    }
    parameter.started = true;
    computing.addLast(name);
    try {
      parameter.value = parameter.compute.get();
      return parameter.value;
    } finally {
      parameter.failed = parameter.value == null;
      computing.removeLast();
    }
  }

  private static Mistake cycle(Span span, List<String> names) {
    return new Mistake(
        Code.PARAMETER_CYCLE,
        span,
        "the parameter "
            + names.get(0)
            + " depends on itself: "
            + String.join(" > ", names)
            + " > "
            + names.get(0),
        "give one of them a plain value");
  }

  /** Declares a name. If {@code make} fails, uses of the name cause no further errors. */
  void defineCell(Variable.Kind kind, String name, Span span, Supplier<Cell> make) {
    Key key = new Key(kind, Keywords.canonical(name));
    Declared earlier = cells.putIfAbsent(key, new Declared(span, Optional.empty()));
    if (earlier != null) {
      throw Names.duplicate(word(kind), name, span, earlier.span());
    }
    cells.put(key, new Declared(span, Optional.of(make.get())));
  }

  Optional<Cell> findCell(Variable.Kind kind, String name) {
    for (Scope scope = this; scope != null; scope = scope.parent) {
      Declared declared = scope.cells.get(new Key(kind, Keywords.canonical(name)));
      if (declared != null) {
        return Optional.of(declared.cell().orElseThrow(Mistake::alreadyReported));
      }
    }
    return Optional.empty();
  }

  Cell cell(Variable.Kind kind, String name, Span use) {
    return findCell(kind, name)
        .orElseThrow(
            () ->
                new Mistake(
                    Code.UNKNOWN_MEMORY,
                    use,
                    "no " + word(kind) + " named '" + name + "' is in scope",
                    Spelling.hint(
                        name,
                        visible(
                            scope ->
                                scope.cells.keySet().stream()
                                    .filter(key -> key.kind() == kind)
                                    .map(Key::name)),
                        kind == Variable.Kind.MEMORY ? "memories" : word(kind) + "s")));
  }

  private static String word(Variable.Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  /** A few of the names in scope, for a hint. */
  private List<String> visible(Function<Scope, Stream<String>> names) {
    List<String> all = new ArrayList<>();
    for (Scope scope = this; scope != null; scope = scope.parent) {
      names.apply(scope).limit(500).forEach(all::add);
    }
    return all;
  }
}
