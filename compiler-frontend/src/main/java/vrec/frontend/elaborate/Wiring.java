package vrec.frontend.elaborate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import vrec.frontend.model.Keywords;
import vrec.frontend.source.Code;
import vrec.frontend.source.Diagnostics;
import vrec.frontend.source.Mistake;
import vrec.frontend.source.Span;
import vrec.frontend.source.Spelling;
import vrec.frontend.xml.XmlElement;

/** Connects the signals of one instance of a module, and checks that each input has its source. */
final class Wiring {
  private final XmlElement module;
  private final Part own;
  private final Diagnostics diagnostics;
  private final Map<String, Part> parts = new LinkedHashMap<>();

  /** Every name, also of the parts and ports whose declaration was wrong. */
  private final Map<String, Span> partNames = new LinkedHashMap<>();

  private final Map<String, Span> portNames = new HashMap<>();
  private boolean sound;

  /** Whether a signal may have been meant for an input that now looks open. */
  private boolean signalLost;

  Wiring(XmlElement module, Part own, Diagnostics diagnostics) {
    this.module = module;
    this.own = own;
    this.diagnostics = diagnostics;
    sound = !module.isFlawed();
    signalLost = module.isFlawed();
  }

  void declarePort(XmlElement element, Supplier<Port> make) {
    boolean made =
        diagnostics.attempt(
            () -> {
              String name = claim(portNames, "port", element);
              Port port = make.get();
              own.vertices().add(port.vertex);
              (element.is("InPort") ? own.inputs() : own.outputs()).put(name, port);
            });
    if (!made) {
      sound = false;
      own.vertices().add(own.vertex());
    }
  }

  Optional<Part> declarePart(XmlElement element, Supplier<Part> make) {
    Optional<Part> part =
        diagnostics.value(
            () -> {
              if (element.has("Name")) {
                claim(partNames, "block", element);
              }
              return make.get();
            });
    part.ifPresent(made -> parts.put(element.get("Name"), made));
    sound &= part.isPresent();
    return part;
  }

  private static String claim(Map<String, Span> names, String kind, XmlElement element) {
    String name = element.get("Name");
    Span earlier = names.putIfAbsent(name, element.span());
    if (earlier != null) {
      throw Names.duplicate(kind, name, element.span("Name"), earlier);
    }
    return name;
  }

  /** Returns false if anything in the module was wrong. */
  boolean connect() {
    List<Signal> signals = new ArrayList<>();
    for (XmlElement element : module.children("Signal")) {
      signalLost |=
          !diagnostics.attempt(
              () ->
                  signals.add(
                      new Signal(
                          endpoint(element.requireSound(), "From"), endpoint(element, "To"))));
    }
    BranchWiring branches = new BranchWiring(this, diagnostics);
    for (Signal signal : branches.connect(signals, parts)) {
      Optional<Port> target = diagnostics.value(() -> port(signal.to(), true));
      signalLost |=
          target.isEmpty()
              && signal
                  .to()
                  .block()
                  .filter(name -> partNames.containsKey(name) && !parts.containsKey(name))
                  .isEmpty();
      sound &= diagnostics.attempt(() -> connect(signal, target));
    }
    sound &= branches.isSound();
    if (!signalLost) {
      parts.values().forEach(part -> requireSources(part.inputs().values(), part.span(), "input"));
      own.outputs()
          .values()
          .forEach(port -> requireSources(List.of(port), port.vertex.span, "module's output"));
    }
    return sound && !signalLost;
  }

  /** A Signal element, as written. */
  record Signal(Endpoint from, Endpoint to) {}

  private Endpoint endpoint(XmlElement signal, String attribute) {
    return Endpoint.parse(signal, attribute, partNames::containsKey, portNames::containsKey);
  }

  private void connect(Signal signal, Optional<Port> found) {
    Span earlier = found.map(port -> port.wiredAt).orElse(null);
    found.ifPresent(port -> port.wiredAt = signal.to().span());
    if (signal.from().block().isEmpty()
        && signal.from().port().equalsIgnoreCase(Keywords.ZERO)
        && !portNames.containsKey(signal.from().port())) {
      requireFirst(found.orElseThrow(Mistake::alreadyReported), earlier, signal);
      return;
    }
    Port source = port(signal.from(), false);
    Port target = found.orElseThrow(Mistake::alreadyReported);
    target.vertex.after.add(source.vertex);
    if (target.isTrigger()) {
      return;
    }
    requireFirst(target, earlier, signal);
    if (source.type != target.type || source.size != target.size) {
      throw new Mistake(
          Code.SIGNAL_MISMATCH,
          signal.to().span(),
          source.name
              + " gives "
              + source.shape()
              + ", but "
              + target.name
              + " takes "
              + target.shape(),
          "the two ends of a signal have the same type and size");
    }
    target.source = source;
  }

  private static void requireFirst(Port target, @Nullable Span earlier, Signal signal) {
    if (earlier != null && !target.isTrigger()) {
      throw new Mistake(
          Code.TWO_SOURCES,
          signal.to().span(),
          target.name + " already has a source, at " + earlier.cite(),
          "a data input has exactly one; combine the two with a block");
    }
  }

  private void requireSources(Collection<Port> ports, Span span, String kind) {
    for (Port port : ports) {
      if (!port.isTrigger() && port.wiredAt == null) {
        sound = false;
        diagnostics.report(
            Code.OPEN_INPUT,
            span,
            "the " + kind + " " + port.name + " has no source",
            "add a Signal to " + port.name);
      }
    }
  }

  /**
   * The port where a signal ends, or where it starts. Inside a module its own ports face the other
   * way.
   */
  Port port(Endpoint endpoint, boolean isTarget) {
    Part part = endpoint.block().map(name -> part(name, endpoint.span())).orElse(own);
    Map<String, Port> ports =
        isTarget == endpoint.block().isPresent() ? part.inputs() : part.outputs();
    return Spelling.anyCase(endpoint.port(), ports.keySet())
        .map(ports::get)
        .orElseThrow(
            () -> {
              boolean isOwn = endpoint.block().isEmpty();
              if (isOwn
                  && portNames.containsKey(endpoint.port())
                  && !own.inputs().containsKey(endpoint.port())
                  && !own.outputs().containsKey(endpoint.port())) {
                return Mistake.alreadyReported();
              }
              return new Mistake(
                  Code.UNKNOWN_PORT,
                  endpoint.span(),
                  endpoint
                          .block()
                          .map(name -> "'" + name + "'")
                          .orElse("the enclosing " + module.tag())
                      + " has no "
                      + (isTarget != isOwn ? "input" : "output")
                      + " '"
                      + endpoint.port()
                      + "'",
                  isOwn && partNames.containsKey(endpoint.port())
                      ? "name the block's port too, as "
                          + endpoint.port()
                          + (isTarget ? ".X" : ".Z")
                      : Spelling.hint(endpoint.port(), ports.keySet(), "ports"));
            });
  }

  Part part(String name, Span use) {
    Part part = parts.get(name);
    if (part == null) {
      throw partNames.containsKey(name)
          ? Mistake.alreadyReported()
          : new Mistake(
              Code.UNKNOWN_BLOCK,
              use,
              "no block named '" + name + "'",
              Spelling.hint(name, partNames.keySet(), "blocks"));
    }
    return part;
  }
}
