package vrec.frontend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vrec.frontend.expression.Environment;
import vrec.frontend.expression.Rational;
import vrec.frontend.expression.Value;
import vrec.frontend.expression.Values;
import vrec.frontend.source.Code;
import vrec.frontend.source.Mistake;
import vrec.frontend.source.Span;

class ExpressionTest {
  private static Value evaluate(String text) {
    return Values.evaluate(text, Environment.of(Map.of("N", Rational.of(6))), Span.NONE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 + 2 * 3|7",
        "(1+2)*-3|-9",
        "1/3*3|1",
        "$N/4|1.5",
        "0x1F + 1e2|131",
        "-7 % 3|2",
        "2 - 3 - 4|-5",
        "5 - 3|2",
        "5 -3|5 -3",
        "1, 2.5,3|1 2.5 3",
        "min(4, $N, 2) + MAX(1,2)|4",
        "ceil(log2(1025)) + floor(-0.5) + log2(1/8)|7",
        "0.1 + 0.2|0.3",
        "2/3|2/3",
        "t_bit|T_Bit"
      })
  void values(String text, String expected) {
    assertEquals(expected, evaluate(text).text());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 +|BAD_EXPRESSION",
        "N|BAD_EXPRESSION",
        "floor(1, 2)|BAD_EXPRESSION",
        "1,,2|BAD_EXPRESSION",
        "1 % 0|DIVISION_BY_ZERO",
        "log2(0)|OUT_OF_RANGE",
        "$M|UNKNOWN_PARAMETER",
        "1e999999999999|LIMIT",
        "1e600*1e600|LIMIT"
      })
  void mistakes(String text, Code code) {
    assertEquals(
        code, assertThrows(Mistake.class, () -> evaluate(text)).diagnostics().get(0).code());
  }

  @Test
  void aLongChainCostsNoDepth() {
    assertEquals(Rational.of(100_001), evaluate("1" + "+1".repeat(100_000)));
  }
}
