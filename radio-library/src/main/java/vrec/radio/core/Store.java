package vrec.radio.core;

import vrec.runtime.api.DataType;
import vrec.runtime.api.In;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.ReadWrite;
import vrec.runtime.api.Work;

/** M[k] = X[k]. */
@Primitive(summary = "Sets the first elements of a memory.")
@Work(vector = "$Size")
public final class Store {
  private final int size;

  public Store(
      @Parameter(name = "Type", value = "T_SInt32") DataType type,
      @Parameter(name = "Size", value = "1") int size) {
    this.size = size;
  }

  public void run(
      @In(name = "X", type = "$Type", size = "$Size") Object x,
      @ReadWrite(name = "M", type = "$Type", size = "$Size") Object memory) {
    System.arraycopy(x, 0, memory, 0, size);
  }
}
