package vrec.frontend.elaborate;

import java.util.ArrayList;
import java.util.List;
import vrec.frontend.expression.Environment;
import vrec.frontend.expression.Value;
import vrec.frontend.model.Keywords;
import vrec.frontend.source.Code;
import vrec.frontend.source.Mistake;
import vrec.frontend.source.Span;
import vrec.frontend.xml.XmlElement;

/**
 * A parameter or link that a block gives, as a child element or in the short form.
 *
 * @param element {@code Parameter} or the kind of link; empty for the short form, where the name
 *     decides
 * @param source the child, or else the block
 */
record Setting(
    String element, String name, String text, Span nameSpan, Span span, XmlElement source) {
  static List<Setting> of(XmlElement block) {
    List<Setting> settings = new ArrayList<>();
    for (XmlElement.Attribute attribute : block.requireSound().attributes()) {
      String name = attribute.name();
      if (!name.equalsIgnoreCase("Name") && !name.equalsIgnoreCase("Class")) {
        settings.add(
            new Setting(
                "",
                Keywords.canonical(name),
                attribute.value(),
                block.nameSpan(name),
                block.span(name),
                block));
      }
    }
    block.children().forEach(child -> settings.add(ofChild(child)));
    return settings;
  }

  static Setting ofChild(XmlElement child) {
    if (child.requireSound().is("Parameter")) {
      return new Setting(
          "Parameter",
          Names.ofParameter(child),
          child.get("Value"),
          child.span("Name"),
          child.span("Value"),
          child);
    }
    String target =
        child
            .find("Link")
            .orElseThrow(
                () ->
                    new Mistake(
                        Code.MISSING_ATTRIBUTE,
                        child.span(),
                        "this " + child.tag() + " lacks the attribute Link",
                        "add Link=\"...\" with the name of what it links to"));
    return new Setting(
        child.tag(),
        Keywords.canonical(child.get("Name")),
        target,
        child.span("Name"),
        child.span("Link"),
        child);
  }

  boolean isShort() {
    return element.isEmpty();
  }

  boolean mayBeParameter() {
    return isShort() || element.equals("Parameter");
  }

  /** Its value as a parameter. */
  Value evaluate(Environment names, boolean isText) {
    return isShort()
        ? Declarations.parameterValue(name, text, span, names, isText)
        : Declarations.parameterValue(source, text, span, names, isText);
  }
}
