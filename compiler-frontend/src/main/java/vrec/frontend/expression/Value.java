package vrec.frontend.expression;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** What a parameter holds. */
public sealed interface Value permits Rational, Value.Numbers, Value.Text {
  /** As a file would write it, so that it reads back the same. */
  String text();

  /** Two or more plain numbers. They stay text until an element type is known. */
  record Numbers(List<String> items) implements Value {
    private static final Pattern PLAIN = Pattern.compile("-?" + ExpressionParser.NUMBER.pattern());
    private static final Pattern SEPARATOR = Pattern.compile("\\s*+,\\s*+|\\s++");

    /** {@code 5 -3} is a list, and {@code 5 - 3} is not. */
    static Optional<Numbers> parse(String text) {
      if (text.indexOf('$') >= 0
          || text.chars().noneMatch(c -> c == ',' || Character.isWhitespace(c))) {
        return Optional.empty();
      }
      List<String> items = List.of(SEPARATOR.split(text));
      return items.size() > 1 && items.stream().allMatch(item -> PLAIN.matcher(item).matches())
          ? Optional.of(new Numbers(items))
          : Optional.empty();
    }

    @Override
    public String text() {
      return String.join(" ", items);
    }
  }

  /** A type's name, true or false, or a string. */
  record Text(String text) implements Value {}
}
