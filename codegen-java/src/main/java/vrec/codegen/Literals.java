package vrec.codegen;

import com.palantir.javapoet.CodeBlock;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vrec.frontend.expression.Values;
import vrec.frontend.model.Variable;
import vrec.runtime.api.DataType;

/** Java expressions for the values of a model. */
final class Literals {
  /** A longer array is parsed from strings, since an initializer takes code for each element. */
  private static final int MAX_INLINE = 24;

  /** A class file's string holds 65,535 bytes, and a character takes up to 3. */
  private static final int MAX_STRING = 20_000;

  private Literals() {}

  static Class<?> element(Variable variable) {
    return variable.kind() == Variable.Kind.FLAG ? boolean.class : variable.type().element();
  }

  static CodeBlock whole(long value) {
    return CodeBlock.of(value == (int) value ? "$L" : "$LL", value);
  }

  /** An argument of a primitive's constructor. */
  static CodeBlock argument(Object value) {
    if (value instanceof DataType type) {
      return CodeBlock.of("$T.$L", DataType.class, type.name());
    } else if (value instanceof String text) {
      return string(text);
    } else if (value instanceof BigDecimal number) {
      return CodeBlock.of("new $T($S)", BigDecimal.class, number.toString());
    } else if (value instanceof Float number) {
      return CodeBlock.of("$L", element(new float[] {number}, 0));
    } else if (value instanceof Double number) {
      return CodeBlock.of(
          "$Ld",
          new BigDecimal(number).round(new MathContext(17)).stripTrailingZeros().toPlainString());
    } else if (value instanceof Long number) {
      return whole(number);
    }
    return value.getClass().isArray() ? array(value) : CodeBlock.of("$L", value);
  }

  static CodeBlock string(String text) {
    return text.length() <= MAX_STRING
        ? CodeBlock.of("$S", text)
        : CodeBlock.of("String.join(\"\", $L)", pieces(text));
  }

  static CodeBlock array(Object values) {
    int length = Array.getLength(values);
    if (length <= MAX_INLINE) {
      return CodeBlock.of(
          "new $T {$L}",
          values.getClass(),
          IntStream.range(0, length)
              .mapToObj(k -> element(values, k))
              .collect(Collectors.joining(", ")));
    }
    DataType type = signedType(values);
    return CodeBlock.of(
        "($T) $L.parse($L)", values.getClass(), argument(type), pieces(Values.text(type, values)));
  }

  private static CodeBlock pieces(String text) {
    return IntStream.iterate(0, at -> at < text.length(), at -> at + MAX_STRING)
        .mapToObj(
            at -> CodeBlock.of("$S", text.substring(at, Math.min(text.length(), at + MAX_STRING))))
        .collect(CodeBlock.joining(",$W"));
  }

  /** Of exactly the array's element type. */
  static String element(Object values, int index) {
    if (values instanceof float[] floats) {
      return Values.text(DataType.FLOAT32, new float[] {floats[index]}) + "f";
    }
    long value = signedType(values).get(values, index);
    return values instanceof long[]
        ? value + "L"
        : values instanceof int[]
            ? Long.toString(value)
            : "(" + values.getClass().getComponentType() + ") " + value;
  }

  private static DataType signedType(Object values) {
    return Stream.of(DataType.values())
        .filter(type -> type.min() < 0 && type.element() == values.getClass().getComponentType())
        .findFirst()
        .orElseThrow();
  }

  /** The first element of an integer variable, with its type's sign. */
  static CodeBlock first(Variable variable, CodeBlock array) {
    return variable.type().min() < 0
        ? CodeBlock.of("$L[0]", array)
        : CodeBlock.of("($L[0] & $LL)", array, variable.type().max());
  }

  /** A statement that adds to the first element, and wraps. */
  static CodeBlock increment(Variable variable, CodeBlock array, CodeBlock amount) {
    return variable.type() == DataType.BIT
        ? CodeBlock.of("$L[0] ^= (byte) (($L) & 1);\n", array, amount)
        : CodeBlock.of("$L[0] += $L;\n", array, amount);
  }
}
