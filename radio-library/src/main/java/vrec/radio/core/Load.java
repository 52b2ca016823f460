package vrec.radio.core;

import vrec.runtime.api.DataType;
import vrec.runtime.api.Elements;
import vrec.runtime.api.Out;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.ReadOnly;
import vrec.runtime.api.Work;

/** Z[k] = M[k]. */
@Primitive(summary = "Gives the first elements of a memory.")
@Work(vector = "$Size")
public final class Load {
  public Load(
      @Parameter(name = "Type", value = "T_SInt32") DataType type,
      @Parameter(name = "Size", value = "1") int size) {}

  public void run(
      @Out(name = "Z", type = "$Type", size = "$Size") Object z,
      @ReadOnly(name = "M", type = "$Type", size = "$Size") Object memory) {
    Elements.copy(memory, z);
  }
}
