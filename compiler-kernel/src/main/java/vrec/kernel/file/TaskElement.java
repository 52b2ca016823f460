package vrec.kernel.file;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vrec.frontend.expression.Environment;
import vrec.frontend.expression.Values;
import vrec.frontend.source.Code;
import vrec.frontend.source.Mistake;
import vrec.frontend.source.Span;
import vrec.frontend.source.Spelling;
import vrec.frontend.xml.XmlElement;
import vrec.hwdesc.ThreadId;

/** A Task element, with its parameters by name. */
final class TaskElement {
  final XmlElement xml;
  private final Map<String, XmlElement> parameters = new HashMap<>();

  TaskElement(XmlElement xml) {
    this.xml = xml.requireSound();
    for (XmlElement parameter : xml.children("Parameter")) {
      String written = parameter.requireSound().get("Name").strip();
      String name =
          Spelling.anyCase(written, PsmNames.ALL)
              .orElseThrow(
                  () ->
                      new Mistake(
                          Code.UNKNOWN_PARAMETER,
                          parameter.span("Name"),
                          "a Task has no parameter '" + written + "'",
                          Spelling.hint(written, PsmNames.ALL, "parameters")));
      if (parameters.put(name, parameter) != null) {
        throw new Mistake(
            Code.DUPLICATE_NAME, parameter.span("Name"), name + " is given twice", "remove one");
      }
    }
  }

  String name() {
    return xml.get("Name");
  }

  /** What it is a task of: its Of attribute, or else its own name. */
  String owner() {
    return xml.find("Of").orElseGet(this::name);
  }

  Span ownerSpan() {
    return xml.span(xml.has("Of") ? "Of" : "Name");
  }

  boolean has(String parameter) {
    return parameters.containsKey(parameter);
  }

  long number(String name, long least, long most) {
    XmlElement parameter = parameters.get(name);
    if (parameter == null) {
      throw new Mistake(
          Code.MISSING_PARAMETER,
          xml.span(),
          "the task '" + name() + "' lacks " + name,
          "add <Parameter Name=\"" + name + "\" Value=\"...\"/>");
    }
    Span span = parameter.span("Value");
    return Values.integer(
        Values.evaluate(parameter.get("Value"), Environment.EMPTY, span), least, most, span, name);
  }

  int integer(String name, int least, int most, int otherwise) {
    return has(name) ? (int) number(name, least, most) : otherwise;
  }

  ThreadId thread() {
    return new ThreadId(
        (int) number(PsmNames.MODULE, 0, Integer.MAX_VALUE),
        integer(PsmNames.THREAD, 1, Integer.MAX_VALUE, 1));
  }

  /**
   * For a part of a loop or branch that has been moved: where it was, and so where its subtasks
   * still claim to be.
   */
  Optional<ThreadId> home() {
    return Optional.ofNullable(parameters.get(PsmNames.HOME))
        .map(
            parameter -> {
              Matcher numbers =
                  Pattern.compile("(\\d{1,9})\\.(\\d{1,9})")
                      .matcher(parameter.get("Value").strip());
              if (!numbers.matches()) {
                throw new Mistake(
                    Code.BAD_VALUE,
                    parameter.span("Value"),
                    PsmNames.HOME + " cannot be '" + parameter.get("Value") + "'",
                    "it is MODULE.THREAD, and may be left out");
              }
              return new ThreadId(
                  Integer.parseInt(numbers.group(1)), Integer.parseInt(numbers.group(2)));
            });
  }

  /** The one counter or memory that it links. */
  XmlElement link() {
    List<XmlElement> links = xml.children("MemoryLink");
    if (links.size() != 1) {
      throw new Mistake(
          Code.MISSING_LINK,
          xml.span(),
          "the task '" + name() + "' needs exactly one MemoryLink",
          "write <MemoryLink Name=\"M\" Link=\"...\"/>");
    }
    return links.get(0);
  }
}
