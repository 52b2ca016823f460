package vrec.frontend.elaborate;

import vrec.frontend.expression.Values;
import vrec.frontend.model.Keywords;
import vrec.frontend.source.Code;
import vrec.frontend.source.Mistake;
import vrec.frontend.source.Span;
import vrec.frontend.xml.XmlElement;

/** Errors about the names that users choose. */
final class Names {
  private Names() {}

  static Mistake duplicate(String kind, String name, Span span, Span earlier) {
    return new Mistake(
        Code.DUPLICATE_NAME,
        span,
        "the " + kind + " '" + name + "' is already given at " + earlier.cite(),
        "rename or remove one of the two");
  }

  /** The name of a Parameter element. */
  static String ofParameter(XmlElement parameter) {
    String name = parameter.get("Name").strip();
    if (!Values.isIdentifier(name)) {
      throw new Mistake(
          Code.BAD_VALUE,
          parameter.span("Name"),
          "'" + name + "' cannot name a parameter",
          "use letters, digits and _, and start with a letter");
    }
    return Keywords.canonical(name);
  }

  /** The name of a port, which must not hide the triggers. */
  static String ofPort(XmlElement port) {
    String name = port.get("Name");
    if (name.equals(Keywords.START) || name.equals(Keywords.DONE)) {
      throw new Mistake(
          Code.DUPLICATE_NAME,
          port.span("Name"),
          "every block already has the trigger port " + name,
          "choose another name");
    }
    return name;
  }
}
