package vrec.frontend.elaborate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vrec.frontend.model.Keywords;
import vrec.frontend.source.Code;
import vrec.frontend.source.Diagnostics;
import vrec.frontend.source.Mistake;
import vrec.frontend.source.Span;
import vrec.frontend.xml.XmlElement;

/** Recognises the branches of one module in its signals, and checks their form. */
final class BranchWiring {
  private static final Pattern CASE_PORT = Pattern.compile("(?i)Case(-?\\d{1,18})");

  private final Wiring wiring;
  private final Diagnostics diagnostics;
  private final Map<String, List<Wiring.Signal>> from = new HashMap<>();
  private final Map<String, List<Wiring.Signal>> into = new HashMap<>();
  private boolean sound = true;

  BranchWiring(Wiring wiring, Diagnostics diagnostics) {
    this.wiring = wiring;
    this.diagnostics = diagnostics;
  }

  /** The names of the blocks and modules that a Select starts. */
  static Set<String> armNames(XmlElement module) {
    Set<String> selects = new HashSet<>();
    module.children().stream()
        .filter(child -> BlockBuilder.isOfClass(child, Keywords.SELECT))
        .forEach(select -> select.find("Name").ifPresent(selects::add));
    Set<String> arms = new HashSet<>();
    for (XmlElement signal :
        selects.isEmpty() ? List.<XmlElement>of() : module.children("Signal")) {
      if (selects.contains(blockOf(signal, "From"))) {
        arms.add(blockOf(signal, "To"));
      }
    }
    return arms;
  }

  private static String blockOf(XmlElement signal, String attribute) {
    String text = signal.find(attribute).orElse("");
    return text.substring(0, Math.max(0, text.lastIndexOf('.')));
  }

  boolean isSound() {
    return sound;
  }

  /** Takes the signals that make up branches, and returns the others. */
  List<Wiring.Signal> connect(List<Wiring.Signal> signals, Map<String, Part> parts) {
    if (parts.values().stream()
        .noneMatch(
            part -> part.vertex() instanceof SelectVertex || part.vertex() instanceof EndVertex)) {
      return signals;
    }
    for (Wiring.Signal signal : signals) {
      signal
          .from()
          .block()
          .ifPresent(name -> from.computeIfAbsent(name, unused -> new ArrayList<>()).add(signal));
      signal
          .to()
          .block()
          .ifPresent(name -> into.computeIfAbsent(name, unused -> new ArrayList<>()).add(signal));
    }
    parts.forEach(
        (name, part) -> {
          if (part.vertex() instanceof SelectVertex select) {
            sound &= diagnostics.attempt(() -> connectArms(name, select));
          }
        });
    // A case may come from another branch's Z, so only now are all types known.
    parts.forEach(
        (name, part) -> {
          if (part.vertex() instanceof SelectVertex select) {
            sound &= diagnostics.attempt(() -> connectCase(name, select));
          } else if (part.vertex() instanceof EndVertex end && sound) {
            sound = diagnostics.attempt(() -> checkEnd(name, end));
          }
        });
    List<Wiring.Signal> others = new ArrayList<>();
    for (Wiring.Signal signal : signals) {
      Vertex source = signal.from().block().map(parts::get).map(Part::vertex).orElse(null);
      Vertex target = signal.to().block().map(parts::get).map(Part::vertex).orElse(null);
      if (source instanceof EndVertex && !sound) {
        diagnostics.attempt(() -> wiring.port(signal.to(), true).wiredAt = signal.to().span());
      } else if (!(source instanceof SelectVertex
          || target instanceof EndVertex
          || (target instanceof SelectVertex && isCase(signal.to())))) {
        others.add(signal);
      }
    }
    return others;
  }

  private static boolean isCase(Endpoint endpoint) {
    return endpoint.port().equalsIgnoreCase(Keywords.CASE);
  }

  private void connectArms(String name, SelectVertex select) {
    select.branch = select;
    for (Wiring.Signal start : from.getOrDefault(name, List.of())) {
      OptionalLong value = caseOf(start.from());
      String armName =
          start
              .to()
              .block()
              .filter(unused -> start.to().port().equalsIgnoreCase(Keywords.START))
              .orElseThrow(
                  () ->
                      fault(
                          start.to().span(),
                          "an output of a Select leads to the Start of a block or module",
                          "write To=\"NAME.Start\""));
      Vertex arm = wiring.part(armName, start.to().span()).vertex();
      if (arm instanceof SelectVertex || arm instanceof EndVertex) {
        throw fault(
            start.to().span(),
            "a branch cannot be just a Select or an EndSelect",
            "put the inner branch in a module");
      }
      if (select.arms.stream().anyMatch(other -> other.value().equals(value))) {
        throw fault(
            start.from().span(),
            name + "." + start.from().port() + " starts more than one branch",
            "put them together in one module");
      }
      if (into.getOrDefault(armName, List.of()).stream()
              .filter(signal -> signal.to().port().equalsIgnoreCase(Keywords.START))
              .count()
          > 1) {
        throw fault(
            start.to().span(),
            "the branch '" + armName + "' has another signal into its Start",
            "only its case starts a branch; lead other triggers to the Start of the Select");
      }
      arm.branch = select;
      arm.after.add(select);
      select.arms.add(new SelectVertex.Arm(value, arm, connectExit(select, armName, arm, value)));
    }
    select.arms.sort(
        Comparator.comparing((SelectVertex.Arm arm) -> arm.value().isEmpty())
            .thenComparingLong(arm -> arm.value().orElse(0)));
  }

  private Optional<Port> connectExit(
      SelectVertex select, String armName, Vertex arm, OptionalLong value) {
    List<Wiring.Signal> exits = from.getOrDefault(armName, List.of());
    if (exits.size() != 1) {
      throw fault(
          exits.isEmpty() ? arm.span : exits.get(1).from().span(),
          "the branch '" + armName + "' sends " + exits.size() + " signals out",
          "a branch sends exactly one, its Done or its data, to the EndSelect");
    }
    Endpoint exit = exits.get(0).to();
    Optional<Part> end =
        exit.block()
            .map(name -> wiring.part(name, exit.span()))
            .filter(part -> part.vertex() instanceof EndVertex);
    if (end.isEmpty() || !caseOf(exit).equals(value)) {
      throw fault(
          exit.span(),
          "the branch '"
              + armName
              + "' must end at the input "
              + (value.isPresent() ? Keywords.CASE + value.getAsLong() : Keywords.DEFAULT)
              + " of an EndSelect",
          "it has the same name as the output that starts the branch");
    }
    Vertex vertex = end.get().vertex();
    if (!select.end.orElse(vertex).equals(vertex)
        || (vertex.branch != null && !select.equals(vertex.branch))) {
      throw fault(
          exit.span(),
          "'" + select.path + "' and '" + vertex.path + "' do not belong together",
          "each Select has one EndSelect of its own");
    }
    select.end = Optional.of(vertex);
    vertex.branch = select;
    vertex.after.add(arm);
    Port data = wiring.port(exits.get(0).from(), false);
    if (data.isTrigger()) {
      return Optional.empty();
    }
    Port output =
        end.get()
            .outputs()
            .computeIfAbsent(
                "Z",
                port -> new Port(vertex, exit.block().orElseThrow() + ".Z", data.type, data.size));
    if (output.type != data.type || output.size != data.size) {
      throw new Mistake(
          Code.SIGNAL_MISMATCH,
          exit.span(),
          data.name + " gives " + data.shape() + ", but another branch gives " + output.shape(),
          "all branches give the same type and size");
    }
    select.output = Optional.of(output);
    return Optional.of(data);
  }

  private void connectCase(String name, SelectVertex select) {
    List<Wiring.Signal> cases =
        into.getOrDefault(name, List.of()).stream().filter(signal -> isCase(signal.to())).toList();
    int count =
        cases.size()
            + (select.constantCase.isPresent() ? 1 : 0)
            + (select.memoryCase.isPresent() ? 1 : 0);
    if (count != 1) {
      throw fault(
          select.span,
          "the Select '" + name + "' has " + (count == 0 ? "no" : "more than one") + " Case",
          "give it as exactly one of a parameter, a memory link and a signal");
    }
    for (Wiring.Signal signal : cases) {
      Port source = wiring.port(signal.from(), false);
      if (!source.type.isInteger() || source.size != 1) {
        throw new Mistake(
            Code.SIGNAL_MISMATCH,
            signal.to().span(),
            source.name + " gives " + source.shape() + ", but a Case is one whole number",
            "use an integer type and size 1");
      }
      select.after.add(source.vertex);
      select.messageCase = Optional.of(source);
    }
  }

  private void checkEnd(String name, EndVertex end) {
    if (end.branch == null) {
      throw fault(
          end.span,
          "no branch of a Select ends at '" + name + "'",
          "remove it, or lead the branches to it");
    }
    for (Wiring.Signal signal : into.getOrDefault(name, List.of())) {
      if (signal
          .from()
          .block()
          .filter(block -> end.after.contains(wiring.part(block, signal.from().span()).vertex()))
          .isEmpty()) {
        throw fault(
            signal.from().span(),
            "only the branches of its Select lead to an EndSelect",
            "an EndSelect has no Start; lead a trigger to the Start of the Select");
      }
    }
  }

  private static OptionalLong caseOf(Endpoint endpoint) {
    Matcher number = CASE_PORT.matcher(endpoint.port());
    if (number.matches()) {
      return OptionalLong.of(Long.parseLong(number.group(1)));
    }
    if (endpoint.port().equalsIgnoreCase(Keywords.DEFAULT)) {
      return OptionalLong.empty();
    }
    throw new Mistake(
        Code.UNKNOWN_PORT,
        endpoint.span(),
        "'" + endpoint.block().orElse("") + "' has no port '" + endpoint.port() + "'",
        "a branch runs from Case0, Case1, ... or Default of a Select to the same of an EndSelect");
  }

  private static Mistake fault(Span span, String message, String hint) {
    return new Mistake(Code.BAD_BRANCH, span, message, hint);
  }
}
