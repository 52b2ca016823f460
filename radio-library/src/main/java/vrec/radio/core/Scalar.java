package vrec.radio.core;

import java.math.BigDecimal;
import vrec.runtime.api.DataType;

/**
 * A parameter that is an operand of any element type: exact as a whole number, and rounded as a
 * float.
 */
record Scalar(long whole, float real) {
  static Scalar of(String name, BigDecimal value, DataType type) {
    if (type != DataType.FLOAT32
        && (value.stripTrailingZeros().scale() > 0 || value.toBigInteger().bitLength() > 63)) {
      throw new IllegalArgumentException(
          name
              + " must be a whole number of at most 64 bits for "
              + type.keyword()
              + ", but is "
              + value.toPlainString());
    }
    return new Scalar(value.longValue(), value.floatValue());
  }
}
