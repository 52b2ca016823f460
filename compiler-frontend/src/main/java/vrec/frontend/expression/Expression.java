package vrec.frontend.expression;

import vrec.frontend.source.Span;

/** A parsed expression. Errors in computing it are placed at the span that it is given. */
public interface Expression {
  Rational evaluate(Environment names, Span span);

  static Expression parse(String text, Span span) {
    return new ExpressionParser(text, span).parseWhole();
  }
}
