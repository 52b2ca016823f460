package vrec.radio.core;

import vrec.runtime.api.DataType;
import vrec.runtime.api.In;
import vrec.runtime.api.Out;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.Work;

/** Z = X[0] + X[1] + ..., in that order. */
@Primitive(summary = "The sum of its input's elements.")
@Work(vector = "$Size")
public final class Sum {
  private final DataType type;
  private final int size;

  public Sum(
      @Parameter(name = "Type", value = "T_SInt32") DataType type,
      @Parameter(name = "Size", value = "1") int size) {
    this.type = type;
    this.size = size;
  }

  public void run(
      @In(name = "X", type = "$Type", size = "$Size") Object x,
      @Out(name = "Z", type = "$Type") Object z) {
    if (x instanceof float[] terms) {
      float sum = 0;
      for (float term : terms) {
        sum += term;
      }
      ((float[]) z)[0] = sum;
    } else {
      long sum = 0;
      for (int k = 0; k < size; k++) {
        sum += type.get(x, k);
      }
      type.set(z, 0, sum);
    }
  }
}
