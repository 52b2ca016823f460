package vrec.frontend.expression;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vrec.frontend.source.Code;
import vrec.frontend.source.Limits;
import vrec.frontend.source.Mistake;
import vrec.frontend.source.Span;
import vrec.frontend.source.Spelling;

/**
 * Parses by recursive descent. Chains of operators become lists, so only parentheses cost depth.
 */
final class ExpressionParser {
  static final Pattern NUMBER =
      Pattern.compile("(?:0[xX]\\p{XDigit}++|(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?+)");
  static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*+");

  /** Room for any float, yet repeated squaring cannot exhaust the machine. */
  private static final int MAX_BITS = 2048;

  private static final int MAX_DIGITS = MAX_BITS * 3 / 10;
  private static final List<String> FUNCTIONS = List.of("min", "max", "floor", "ceil", "log2");

  private final String text;
  private final Span place;
  private int at;
  private int depth;

  ExpressionParser(String text, Span place) {
    this.text = text;
    this.place = place;
  }

  Expression parseWhole() {
    Expression whole = sum();
    if (peek() != 0) {
      throw expected("an operator");
    }
    return whole;
  }

  private Expression sum() {
    return chain("+-", () -> chain("*/%", this::signed));
  }

  private Expression chain(String operators, Supplier<Expression> operand) {
    List<Expression> operands = new ArrayList<>(List.of(operand.get()));
    StringBuilder between = new StringBuilder();
    while (operators.indexOf(peek()) >= 0) {
      between.append(text.charAt(at++));
      operands.add(operand.get());
    }
    return between.isEmpty()
        ? operands.get(0)
        : (names, span) -> {
          Rational value = operands.get(0).evaluate(names, span);
          for (int k = 0; k < between.length(); k++) {
            value =
                apply(between.charAt(k), value, operands.get(k + 1).evaluate(names, span), span);
          }
          return value;
        };
  }

  private static Rational apply(char operator, Rational left, Rational right, Span span) {
    if (right.signum() == 0 && (operator == '/' || operator == '%')) {
      throw new Mistake(
          Code.DIVISION_BY_ZERO,
          span,
          "this divides " + left.text() + " by zero",
          "check the divisor, and the parameters that it comes from");
    }
    Rational result =
        switch (operator) {
          case '+' -> left.plus(right);
          case '-' -> left.plus(right.negated());
          case '*' -> left.times(right);
          case '/' -> left.over(right);
          default -> left.plus(left.over(right).floor().times(right).negated());
        };
    if (Math.max(result.numerator().bitLength(), result.denominator().bitLength()) > MAX_BITS) {
      throw tooLong(span);
    }
    return result;
  }

  private Expression signed() {
    boolean negative = false;
    while (peek() == '-' || peek() == '+') {
      negative ^= text.charAt(at++) == '-';
    }
    Expression operand = operand();
    return negative ? (names, span) -> operand.evaluate(names, span).negated() : operand;
  }

  private Expression operand() {
    if (peek() == '(') {
      return parenthesized(1).get(0);
    }
    if (peek() == '$') {
      at++;
      String name = token(NAME).orElseThrow(() -> expected("a parameter's name"));
      return (names, span) -> Values.number(names.lookUp(name, span), span, "$" + name);
    }
    Optional<String> literal = token(NUMBER);
    if (literal.isPresent()) {
      Rational value = number(literal.get(), place);
      return (names, span) -> value;
    }
    String word = token(NAME).orElseThrow(() -> expected("a number"));
    String function = word.toLowerCase(Locale.ROOT);
    if (!FUNCTIONS.contains(function) || peek() != '(') {
      throw new Mistake(
          Code.BAD_EXPRESSION,
          place,
          "'" + word + "' is not a number or a function",
          peek() == '('
              ? Spelling.hint(word, FUNCTIONS, "functions")
              : "a parameter is written $" + word);
    }
    List<Expression> arguments = parenthesized(function.startsWith("m") ? Integer.MAX_VALUE : 1);
    return (names, span) ->
        call(
            function,
            arguments.stream().map(argument -> argument.evaluate(names, span)).toList(),
            span);
  }

  private List<Expression> parenthesized(int most) {
    if (++depth > Limits.NESTING) {
      throw new Mistake(
          Code.LIMIT,
          place,
          "parentheses are nested more than " + Limits.NESTING + " deep",
          "name the inner parts as parameters");
    }
    List<Expression> items = new ArrayList<>();
    do {
      at++;
      items.add(sum());
    } while (peek() == ',' && items.size() < most);
    if (peek() != ')') {
      throw expected("')'");
    }
    at++;
    depth--;
    return items;
  }

  private static Rational call(String function, List<Rational> arguments, Span span) {
    Rational first = arguments.get(0);
    return switch (function) {
      case "min" -> Collections.min(arguments);
      case "max" -> Collections.max(arguments);
      case "floor" -> first.floor();
      case "ceil" -> first.negated().floor().negated();
      default -> {
        if (first.signum() <= 0) {
          throw new Mistake(
              Code.OUT_OF_RANGE,
              span,
              "log2 of " + first.text() + " does not exist",
              "its argument must be above zero");
        }
        yield log2(first.numerator()).plus(log2(first.denominator()).negated());
      }
    };
  }

  /**
   * Exact for a power of two; for any other number strictly between the whole numbers around it.
   */
  private static Rational log2(BigInteger value) {
    int whole = value.bitLength() - 1;
    double mantissa = new Rational(value, BigInteger.ONE.shiftLeft(whole)).toDouble();
    double fraction =
        value.bitCount() == 1
            ? 0
            : Math.max(1e-15, Math.min(1 - 1e-15, StrictMath.log(mantissa) / StrictMath.log(2)));
    return Rational.of(whole)
        .plus(Rational.of(new BigDecimal(fraction).round(MathContext.DECIMAL64)));
  }

  /** A plain number, perhaps negative. */
  static Rational number(String literal, Span span) {
    if (literal.startsWith("-")) {
      return number(literal.substring(1), span).negated();
    }
    if (literal.length() > MAX_DIGITS + 10) {
      throw tooLong(span);
    }
    if (literal.regionMatches(true, 0, "0x", 0, 2)) {
      return Rational.of(new BigInteger(literal.substring(2), 16));
    }
    try {
      BigDecimal value = new BigDecimal(literal);
      if (Math.abs((long) value.scale()) > MAX_DIGITS) {
        throw tooLong(span);
      }
      return Rational.of(value);
    } catch (NumberFormatException hugeExponent) {
      throw tooLong(span);
    }
  }

  private static Mistake tooLong(Span span) {
    return new Mistake(
        Code.LIMIT,
        span,
        "a number here needs more than " + MAX_DIGITS + " digits",
        "no type holds such a number; check the exponent");
  }

  private Optional<String> token(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(at, text.length());
    if (!matcher.lookingAt()) {
      return Optional.empty();
    }
    at = matcher.end();
    return Optional.of(matcher.group());
  }

  /** The next character that is not blank; 0 at the end. */
  private char peek() {
    while (at < text.length()
        && (Character.isWhitespace(text.charAt(at)) || Character.isSpaceChar(text.charAt(at)))) {
      at++;
    }
    return at < text.length() ? text.charAt(at) : 0;
  }

  private Mistake expected(String what) {
    String found =
        at < text.length()
            ? "'" + text.substring(at, Math.min(text.length(), at + 12)) + "'"
            : "nothing";
    return new Mistake(
        Code.BAD_EXPRESSION,
        place,
        "expected " + what + ", but found " + found,
        "an expression has numbers, $Names, + - * / %, parentheses, min, max, floor, ceil and log2;"
            + " a list has plain numbers alone");
  }
}
