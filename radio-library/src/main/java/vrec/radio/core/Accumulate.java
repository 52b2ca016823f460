package vrec.radio.core;

import java.math.BigDecimal;
import vrec.runtime.api.DataType;
import vrec.runtime.api.Elements;
import vrec.runtime.api.In;
import vrec.runtime.api.Out;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.ReadWrite;
import vrec.runtime.api.Work;

/** M[k] = M[k] * Factor + X[k], and Z[k] = M[k]. */
@Primitive(summary = "Multiplies a memory by Factor, adds its input, and gives the result.")
@Work(vector = "3 * $Size")
public final class Accumulate {
  private final DataType type;
  private final int size;
  private final Scalar factor;

  public Accumulate(
      @Parameter(name = "Type", value = "T_SInt32") DataType type,
      @Parameter(name = "Size", value = "1") int size,
      @Parameter(name = "Factor", value = "1") BigDecimal factor) {
    this.type = type;
    this.size = size;
    this.factor = Scalar.of("Factor", factor, type);
  }

  public void run(
      @In(name = "X", type = "$Type", size = "$Size") Object x,
      @Out(name = "Z", type = "$Type", size = "$Size") Object z,
      @ReadWrite(name = "M", type = "$Type", size = "$Size") Object memory) {
    for (int k = 0; k < size; k++) {
      if (memory instanceof float[] sums) {
        sums[k] = sums[k] * factor.real() + ((float[]) x)[k];
      } else {
        type.set(memory, k, type.get(memory, k) * factor.whole() + type.get(x, k));
      }
    }
    Elements.copy(memory, z);
  }
}
