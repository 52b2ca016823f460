package vrec.frontend.elaborate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import vrec.frontend.expression.Environment;
import vrec.frontend.expression.Expression;
import vrec.frontend.expression.Values;
import vrec.frontend.model.Keywords;
import vrec.frontend.primitive.ParameterSpec;
import vrec.frontend.primitive.Pin;
import vrec.frontend.primitive.PrimitiveType;
import vrec.frontend.primitive.Role;
import vrec.frontend.source.Code;
import vrec.frontend.source.Mistake;
import vrec.frontend.source.Span;
import vrec.frontend.source.Spelling;
import vrec.frontend.xml.XmlElement;

/** Reads a {@code Primitive} element. */
final class BlackBoxReader {
  private BlackBoxReader() {}

  static PrimitiveType read(XmlElement element) {
    List<ParameterSpec> parameters = new ArrayList<>();
    List<Pin> pins = new ArrayList<>();
    Map<String, Span> seen = new HashMap<>();
    for (XmlElement child : element.requireSound().children()) {
      String name =
          child.requireSound().is("Parameter")
              ? Names.ofParameter(child)
              : Keywords.canonical(child.get("Name"));
      Span earlier =
          seen.put(
              child.tag().toLowerCase(Locale.ROOT).replaceFirst("^.*link$", "link") + " " + name,
              child.span());
      if (earlier != null) {
        throw Names.duplicate("name", name, child.span("Name"), earlier);
      }
      if (child.is("Parameter")) {
        parameters.add(
            new ParameterSpec(
                name,
                child.find("Value"),
                type(child),
                child.has("Size") ? expression(child, "Size") : "",
                Object.class));
      } else if (child.is("InPort") || child.is("OutPort")) {
        pins.add(
            new Pin(
                Names.ofPort(child),
                child.is("InPort") ? Role.IN : Role.OUT,
                type(child),
                child.has("Size") ? expression(child, "Size") : "1",
                "0",
                false,
                Object.class));
      } else {
        pins.add(link(name, child));
      }
    }
    String elementwise = element.find("Elementwise").orElse("").strip();
    List<String> names = parameters.stream().map(ParameterSpec::name).toList();
    if (!elementwise.isEmpty() && !names.contains(elementwise)) {
      throw Environment.unknown(elementwise, element.span("Elementwise"), names);
    }
    return new PrimitiveType(
        element.get("Class"),
        "",
        List.copyOf(parameters),
        List.copyOf(pins),
        elementwise,
        Optional.empty());
  }

  private static Pin link(String name, XmlElement link) {
    if (link.has("Link")) {
      throw new Mistake(
          Code.UNKNOWN_ATTRIBUTE,
          link.nameSpan("Link"),
          "a link of a Primitive has no Link",
          "each Block of this class gives its own");
    }
    // Without an Access, assume the worst.
    Role role =
        access(link)
            .orElse(
                link.is("MemoryLink")
                    ? Role.READ_WRITE
                    : link.is("FlagLink") ? Role.ACTIVE : Role.STREAM);
    if (link.has("Count") != (role == Role.COUNTER)) {
      throw new Mistake(
          Code.LINK_MISMATCH,
          link.span(),
          "a link has a Count exactly if its Access is Counter",
          "write Access=\"Counter\" Count=\"+= $Size\"");
    }
    String count = role == Role.COUNTER ? count(link) : "0";
    Expression.parse(count, link.span("Count"));
    return new Pin(
        name, role, type(link), role == Role.COUNTER ? "1" : "0", count, false, Object.class);
  }

  /** The role that a link's Access names. */
  static Optional<Role> access(XmlElement link) {
    List<Role> roles = Stream.of(Role.values()).filter(role -> link.is(role.element())).toList();
    return link.find("Access")
        .map(String::strip)
        .map(
            text ->
                roles.stream()
                    .filter(
                        role ->
                            role.keyword().equalsIgnoreCase(text)
                                || role.keyword().equalsIgnoreCase(text + "Access")
                                || (role == Role.STREAM && text.equalsIgnoreCase("ReadWrite")))
                    .findFirst()
                    .orElseThrow(
                        () ->
                            new Mistake(
                                Code.BAD_VALUE,
                                link.span("Access"),
                                "Access cannot be '" + text + "'",
                                Spelling.hint(
                                    text, roles.stream().map(Role::keyword).toList(), "choices"))));
  }

  /** A link's Count, such as {@code += 16}, as an expression. */
  static String count(XmlElement link) {
    String text = link.get("Count").strip();
    return text.startsWith("+=")
        ? text.substring(2).strip()
        : text.startsWith("-=") ? "-(" + text.substring(2) + ")" : text;
  }

  private static String type(XmlElement element) {
    String text = element.find("Type").orElse("").strip();
    return !element.has("Type") || text.startsWith("$")
        ? text
        : Values.type(text, Environment.EMPTY, element.span("Type")).keyword();
  }

  private static String expression(XmlElement element, String attribute) {
    Expression.parse(element.get(attribute), element.span(attribute));
    return element.get(attribute).strip();
  }
}
