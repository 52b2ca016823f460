package vrec.frontend.print;

import vrec.frontend.primitive.ParameterSpec;
import vrec.frontend.primitive.Pin;
import vrec.frontend.primitive.PrimitiveType;
import vrec.frontend.primitive.Role;
import vrec.frontend.xml.XmlWriter;

/** Writes the {@code Primitive} element of a black box. */
final class BlackBoxWriter {
  private BlackBoxWriter() {}

  static void write(PrimitiveType type, XmlWriter xml) {
    xml.start("Primitive", "Class", type.name());
    optional(xml, "Elementwise", type.elementwise());
    for (ParameterSpec parameter : type.parameters()) {
      xml.start("Parameter", "Name", parameter.name());
      optional(xml, "Type", parameter.type());
      optional(xml, "Size", parameter.size());
      xml.end();
    }
    for (Pin pin : type.pins()) {
      xml.start(pin.role().element(), "Name", pin.name());
      optional(xml, "Type", pin.type());
      optional(xml, "Size", pin.role().isPort() ? pin.size() : "");
      optional(
          xml,
          "Access",
          pin.role().isPort() || pin.role() == Role.STREAM ? "" : pin.role().keyword());
      optional(xml, "Count", pin.role() == Role.COUNTER ? "+= " + pin.count() : "");
      xml.end();
    }
    xml.end();
  }

  private static void optional(XmlWriter xml, String attribute, String value) {
    if (!value.isEmpty()) {
      xml.attribute(attribute, value);
    }
  }
}
