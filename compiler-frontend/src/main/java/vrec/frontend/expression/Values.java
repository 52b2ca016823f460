package vrec.frontend.expression;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import vrec.frontend.source.Code;
import vrec.frontend.source.Limits;
import vrec.frontend.source.Mistake;
import vrec.frontend.source.Span;
import vrec.frontend.source.Spelling;
import vrec.runtime.api.DataType;

/**
 * Reads values from text, and converts them to what their use needs. {@code what} names that use in
 * errors.
 */
public final class Values {
  private Values() {}

  public static boolean isIdentifier(String name) {
    return ExpressionParser.NAME.matcher(name).matches();
  }

  /** A list, a type's name, true or false, another parameter's value, or an expression. */
  public static Value evaluate(String written, Environment names, Span span) {
    String text = written.strip();
    if (isReference(text)) {
      return names.lookUp(text.substring(1), span);
    }
    if (!text.isEmpty() && text.length() < 10 && text.chars().allMatch(c -> c >= '0' && c <= '9')) {
      return Rational.of(Integer.parseInt(text));
    }
    Optional<DataType> type = DataType.named(text);
    if (type.isPresent()) {
      return new Value.Text(type.get().keyword());
    }
    if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
      return new Value.Text(text.toLowerCase(Locale.ROOT));
    }
    Optional<Value.Numbers> list = Value.Numbers.parse(text);
    return list.isPresent() ? list.get() : Expression.parse(text, span).evaluate(names, span);
  }

  /** A text is taken as it stands, unless it is just another parameter's name. */
  public static Value evaluateText(String written, Environment names, Span span) {
    return isReference(written.strip())
        ? names.lookUp(written.strip().substring(1), span)
        : new Value.Text(written);
  }

  private static boolean isReference(String text) {
    return text.startsWith("$") && isIdentifier(text.substring(1));
  }

  public static Rational number(Value value, Span span, String what) {
    if (value instanceof Rational number) {
      return number;
    }
    throw new Mistake(
        Code.BAD_VALUE,
        span,
        what + " must be one number, but is '" + value.text() + "'",
        "a fraction is written with a point, as 2.5");
  }

  public static long integer(Value value, long min, long max, Span span, String what) {
    Rational number = number(value, span, what);
    if (!number.isInteger()) {
      throw new Mistake(
          Code.NOT_AN_INTEGER,
          span,
          what + " must be a whole number, but is " + number.text(),
          "division is exact; round with floor() or ceil()");
    }
    BigInteger whole = number.numerator();
    if (whole.bitLength() > 63 || whole.longValue() < min || whole.longValue() > max) {
      throw new Mistake(
          Code.OUT_OF_RANGE,
          span,
          what + " cannot be " + number.text(),
          "it must be from " + min + " to " + max);
    }
    return whole.longValue();
  }

  /** A number of elements. */
  public static int size(Value value, int least, Span span, String what) {
    if (number(value, span, what).compareTo(Rational.of(Limits.ELEMENTS)) > 0) {
      throw new Mistake(
          Code.LIMIT,
          span,
          what + " is " + value.text() + ", past the limit of 2^28 elements",
          "work through the data in a loop");
    }
    return (int) integer(value, least, Limits.ELEMENTS, span, what);
  }

  public static boolean truth(Value value, Span span, String what) {
    return switch (value.text()) {
      case "true", "1" -> true;
      case "false", "0" -> false;
      default ->
          throw new Mistake(
              Code.BAD_VALUE,
              span,
              what + " cannot be '" + value.text() + "'",
              "write true or false, or 1 or 0");
    };
  }

  public static DataType type(String written, Environment names, Span span) {
    String name = evaluateText(written, names, span).text().strip();
    return DataType.named(name)
        .orElseThrow(
            () ->
                new Mistake(
                    Code.BAD_VALUE,
                    span,
                    "there is no type '" + name + "'",
                    Spelling.hint(
                        name,
                        Stream.of(DataType.values()).map(DataType::keyword).toList(),
                        "types")));
  }

  /** An array of the type with one element, which stands for all, or with exactly {@code size}. */
  public static Object elements(Value value, DataType type, int size, Span span, String what) {
    if (type == DataType.STRING && value instanceof Value.Text text) {
      byte[] bytes = text.text().getBytes(UTF_8);
      requireLength(bytes.length <= size, bytes.length, size, span, what);
      return Arrays.copyOf(bytes, Math.max(1, size));
    }
    List<String> items = value instanceof Value.Numbers list ? list.items() : List.of();
    requireLength(items.isEmpty() || items.size() == size, items.size(), size, span, what);
    Object array = type.newArray(Math.max(1, items.size()));
    String element = what + ", a " + type.keyword() + ",";
    for (int k = 0; k < Math.max(1, items.size()); k++) {
      Value item = items.isEmpty() ? value : ExpressionParser.number(items.get(k), span);
      if (array instanceof float[] floats) {
        floats[k] = (float) number(item, span, element).toDouble();
        if (!Float.isFinite(floats[k])) {
          throw new Mistake(
              Code.OUT_OF_RANGE,
              span,
              element + " cannot be " + item.text(),
              "a float reaches about 3.4e38");
        }
      } else {
        type.set(array, k, integer(item, type.min(), type.max(), span, element));
      }
    }
    return array;
  }

  private static void requireLength(boolean fits, int length, int size, Span span, String what) {
    if (!fits) {
      throw new Mistake(
          Code.LIST_LENGTH,
          span,
          what + " has " + length + " values for " + size + " elements",
          "give one value for all, or one for each");
    }
  }

  /** The elements of an array, as a list that reads back the same. */
  public static String text(DataType type, Object array) {
    StringJoiner text = new StringJoiner(" ");
    for (int k = 0; k < Array.getLength(array); k++) {
      // Nine digits tell all floats apart, and unlike Float.toString are the same on every JDK.
      text.add(
          array instanceof float[] floats
              ? new BigDecimal(floats[k])
                  .round(new MathContext(9))
                  .stripTrailingZeros()
                  .toPlainString()
              : Long.toString(type.get(array, k)));
    }
    return text.toString();
  }
}
