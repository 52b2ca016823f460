package vrec.radio.core;

import java.math.BigDecimal;
import vrec.runtime.api.DataType;
import vrec.runtime.api.In;
import vrec.runtime.api.Out;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.Work;

/** Z[k] = X[k] mod Divisor, from 0 up to the divisor. */
@Primitive(
    summary = "The remainder after division by Divisor, never negative.",
    elementwise = "Size")
@Work(scalar = "8 * $Size")
public final class Modulo {
  private final DataType type;
  private final Scalar divisor;

  public Modulo(
      @Parameter(name = "Type", value = "T_SInt32") DataType type,
      @Parameter(name = "Size", value = "1") int size,
      @Parameter(name = "Divisor") BigDecimal divisor) {
    this.type = type;
    this.divisor = Scalar.of("Divisor", divisor, type);
    if (this.divisor.real() <= 0) {
      throw new IllegalArgumentException(
          "Divisor must be above zero, but is " + divisor.toPlainString());
    }
  }

  public void run(
      @In(name = "X", type = "$Type", size = "$Size") Object x,
      @Out(name = "Z", type = "$Type", size = "$Size") Object z,
      int from,
      int to) {
    for (int k = from; k < to; k++) {
      if (z instanceof float[] remainders) {
        float remainder = ((float[]) x)[k] % divisor.real();
        remainders[k] =
            remainder < 0 ? (remainder + divisor.real()) % divisor.real() : Math.abs(remainder);
      } else {
        type.set(z, k, Math.floorMod(type.get(x, k), divisor.whole()));
      }
    }
  }
}
