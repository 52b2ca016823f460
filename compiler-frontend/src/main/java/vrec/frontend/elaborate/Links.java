package vrec.frontend.elaborate;

import vrec.frontend.expression.Environment;
import vrec.frontend.expression.Rational;
import vrec.frontend.expression.Values;
import vrec.frontend.model.Binding;
import vrec.frontend.model.Variable;
import vrec.frontend.primitive.Pin;
import vrec.frontend.primitive.Role;
import vrec.frontend.primitive.Signature;
import vrec.frontend.source.Code;
import vrec.frontend.source.Mistake;
import vrec.frontend.source.Span;
import vrec.frontend.xml.XmlElement;

/** Binds links, and checks that what they lead to suits them. */
final class Links {
  private Links() {}

  static boolean isLink(XmlElement element) {
    return element.is("MemoryLink") || element.is("FlagLink") || element.is("StreamLink");
  }

  static Variable.Kind kind(String element) {
    return element.equalsIgnoreCase("MemoryLink")
        ? Variable.Kind.MEMORY
        : element.equalsIgnoreCase("FlagLink") ? Variable.Kind.FLAG : Variable.Kind.STREAM;
  }

  /** The link of a block of a primitive. */
  static Binding bind(Pin pin, Signature.Shape shape, Setting setting, Scope scope, String owner) {
    Scope.Cell cell = scope.cell(kind(pin.role().element()), setting.text(), setting.span());
    Variable variable = cell.variable();
    String link = pin.name() + " of " + owner;
    if (cell.readOnly() && pin.role().writes()) {
      throw mismatch(
          setting,
          link + " writes '" + setting.text() + "', which a module's link makes read-only",
          "change the Access of that link");
    }
    if (shape.type().isPresent()
        && shape.type().get() != variable.type()
        && variable.kind() != Variable.Kind.FLAG) {
      throw mismatch(
          setting,
          link
              + " needs "
              + shape.type().get().keyword()
              + ", but "
              + variable
              + " has "
              + variable.type().keyword(),
          "give the two the same Type");
    }
    if (pin.role() == Role.COUNTER) {
      requireInteger(variable, setting.span(), link);
    }
    if (variable.kind() == Variable.Kind.MEMORY && variable.size() < shape.size()) {
      throw mismatch(
          setting,
          link
              + " needs "
              + shape.size()
              + " elements, but "
              + variable
              + " has "
              + variable.size(),
          "enlarge the memory");
    }
    if (variable.kind() == Variable.Kind.STREAM
        && !pin.javaType().isAssignableFrom(variable.stream().javaType())) {
      throw mismatch(
          setting,
          link
              + " needs "
              + describe(pin.javaType())
              + ", but "
              + variable
              + " is "
              + describe(variable.stream().javaType()),
          "check the stream's Direction and Format");
    }
    checkStated(pin, shape, setting, variable, scope, link);
    return new Binding(pin, shape, variable);
  }

  private static String describe(Class<?> stream) {
    String name = stream.getSimpleName();
    return (name.endsWith("Input") ? "an input of " : "an output of ")
        + (name.startsWith("Iq") ? "iq samples" : name.startsWith("Frame") ? "frames" : "values");
  }

  /** The optional attributes of a link only restate its interface. */
  private static void checkStated(
      Pin pin,
      Signature.Shape shape,
      Setting setting,
      Variable variable,
      Scope scope,
      String link) {
    if (setting.isShort()) {
      return;
    }
    XmlElement element = setting.source();
    checkStatedType(element, variable, scope);
    if (BlackBoxReader.access(element).filter(role -> role != pin.role()).isPresent()) {
      throw new Mistake(
          Code.LINK_MISMATCH,
          element.span("Access"),
          "the access of " + link + " is " + pin.role().keyword(),
          "correct Access, or leave it out");
    }
    if (element.has("Count")
        && !Values.evaluate(BlackBoxReader.count(element), scope, element.span("Count"))
            .equals(Rational.of(shape.count()))) {
      throw new Mistake(
          Code.LINK_MISMATCH,
          element.span("Count"),
          link + " counts by " + shape.count(),
          "correct Count, or leave it out");
    }
  }

  /** What a module's link passes on, within what its declaration states. */
  static Scope.Cell restrict(Scope.Cell cell, XmlElement link, Environment names) {
    checkStatedType(link, cell.variable(), names);
    return new Scope.Cell(
        cell.variable(),
        cell.readOnly() || BlackBoxReader.access(link).filter(role -> !role.writes()).isPresent());
  }

  private static void checkStatedType(XmlElement link, Variable variable, Environment names) {
    if (link.has("Type") && Declarations.type(link, names) != variable.type()) {
      throw new Mistake(
          Code.LINK_MISMATCH,
          link.span("Type"),
          variable
              + " has the type "
              + variable.type().keyword()
              + ", not "
              + Declarations.type(link, names).keyword(),
          "give the two the same Type");
    }
  }

  static void requireInteger(Variable variable, Span span, String what) {
    if (!variable.type().isInteger() || variable.size() < 1) {
      throw new Mistake(
          Code.LINK_MISMATCH,
          span,
          what
              + " needs a whole number, but "
              + variable
              + " holds "
              + variable.size()
              + " of "
              + variable.type().keyword(),
          "use an integer type");
    }
  }

  private static Mistake mismatch(Setting setting, String message, String hint) {
    return new Mistake(Code.LINK_MISMATCH, setting.span(), message, hint);
  }
}
