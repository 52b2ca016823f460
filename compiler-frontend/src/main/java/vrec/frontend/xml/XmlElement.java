package vrec.frontend.xml;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import vrec.frontend.source.Code;
import vrec.frontend.source.Mistake;
import vrec.frontend.source.SourceFile;
import vrec.frontend.source.Span;
import vrec.frontend.source.Spelling;

/** An element of a file. Its name and those of its attributes match in any letter case. */
public final class XmlElement {
  private final String tag;
  private final SourceFile file;
  private final int offset;
  private final List<Attribute> attributes;
  private final List<XmlElement> children = new ArrayList<>(0);
  private boolean flawed;

  /** An attribute, as written. */
  public record Attribute(String name, String value) {}

  XmlElement(String tag, SourceFile file, int offset, List<Attribute> attributes) {
    this.tag = tag;
    this.file = file;
    this.offset = offset;
    this.attributes = attributes;
  }

  void add(XmlElement child) {
    children.add(child);
  }

  void markFlawed() {
    flawed = true;
  }

  /**
   * Whether the grammar has reported an error in this element's attributes, or in the kind of its
   * children.
   */
  public boolean isFlawed() {
    return flawed;
  }

  /** Gives up on a flawed element, whose further errors would only follow from the first. */
  public XmlElement requireSound() {
    if (flawed) {
      throw Mistake.alreadyReported();
    }
    return this;
  }

  public String tag() {
    return tag;
  }

  public boolean is(String name) {
    return tag.equalsIgnoreCase(name);
  }

  public List<Attribute> attributes() {
    return attributes;
  }

  public List<XmlElement> children() {
    return Collections.unmodifiableList(children);
  }

  public List<XmlElement> children(String name) {
    List<XmlElement> named = new ArrayList<>();
    for (XmlElement child : children) {
      if (child.is(name)) {
        named.add(child);
      }
    }
    return named;
  }

  public Optional<String> find(String attribute) {
    for (Attribute candidate : attributes) {
      if (candidate.name().equalsIgnoreCase(attribute)) {
        return Optional.of(candidate.value());
      }
    }
    return Optional.empty();
  }

  public boolean has(String attribute) {
    return find(attribute).isPresent();
  }

  /** An attribute that the grammar requires, and has reported if it is missing. */
  public String get(String attribute) {
    return find(attribute).orElseThrow(Mistake::alreadyReported);
  }

  /** The constant that an attribute names, in any letter case and without underscores. */
  public <E extends Enum<E>> Optional<E> keyword(String attribute, Class<E> choices) {
    return find(attribute)
        .map(
            text -> {
              List<String> names = new ArrayList<>();
              for (E choice : choices.getEnumConstants()) {
                names.add(choice.name().replace("_", "").toLowerCase(Locale.ROOT));
                if (names.get(names.size() - 1).equalsIgnoreCase(text.strip())) {
                  return choice;
                }
              }
              throw new Mistake(
                  Code.BAD_VALUE,
                  span(attribute),
                  attribute + " cannot be '" + text + "'",
                  Spelling.hint(text, names, "choices"));
            });
  }

  /** The place of the element's name. */
  public Span span() {
    return new Span(file, offset + 1, tag.length());
  }

  /** The place of an attribute's value, or of the element if it has no such attribute. */
  public Span span(String attribute) {
    return locate(attribute, true);
  }

  public Span nameSpan(String attribute) {
    return locate(attribute, false);
  }

  /**
   * The parser keeps no places for attributes, but it has shown the tag to be well formed, so a
   * plain scan finds them.
   */
  private Span locate(String attribute, boolean value) {
    String text = file.text();
    int at = offset + 1;
    while (!Character.isWhitespace(text.charAt(at)) && text.charAt(at) != '>') {
      at++;
    }
    while (true) {
      while (Character.isWhitespace(text.charAt(at))) {
        at++;
      }
      if (text.charAt(at) == '>' || text.charAt(at) == '/') {
        return span();
      }
      int quote = text.indexOf('=', at);
      String name = text.substring(at, quote).strip();
      while (text.charAt(quote) != '"' && text.charAt(quote) != '\'') {
        quote++;
      }
      int end = text.indexOf(text.charAt(quote), quote + 1);
      if (name.equalsIgnoreCase(attribute)) {
        return value
            ? new Span(file, quote + 1, end - quote - 1)
            : new Span(file, at, name.length());
      }
      at = end + 1;
    }
  }
}
