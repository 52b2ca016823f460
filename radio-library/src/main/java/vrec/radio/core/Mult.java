package vrec.radio.core;

import vrec.runtime.api.DataType;
import vrec.runtime.api.In;
import vrec.runtime.api.Out;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.Work;

/** Z[k] = X[k] * Y[k]. */
@Primitive(summary = "Multiplies, element by element.", elementwise = "Size")
@Work(vector = "$Size")
public final class Mult {
  private final DataType type;

  public Mult(
      @Parameter(name = "Type", value = "T_SInt32") DataType type,
      @Parameter(name = "Size", value = "1") int size) {
    this.type = type;
  }

  public void run(
      @In(name = "X", type = "$Type", size = "$Size") Object x,
      @In(name = "Y", type = "$Type", size = "$Size") Object y,
      @Out(name = "Z", type = "$Type", size = "$Size") Object z,
      int from,
      int to) {
    if (z instanceof float[] products && x instanceof float[] a && y instanceof float[] b) {
      for (int k = from; k < to; k++) {
        products[k] = a[k] * b[k];
      }
    } else if (z instanceof int[] products && x instanceof int[] a && y instanceof int[] b) {
      for (int k = from; k < to; k++) {
        products[k] = a[k] * b[k];
      }
    } else {
      for (int k = from; k < to; k++) {
        type.set(z, k, type.get(x, k) * type.get(y, k));
      }
    }
  }
}
