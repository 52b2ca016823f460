package vrec.radio.core;

import vrec.runtime.api.DataType;
import vrec.runtime.api.Elements;
import vrec.runtime.api.Out;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.Work;

/** Z = Value. */
@Primitive(summary = "Gives its Value; one value fills the port.")
@Work(vector = "$Size")
public final class Constant {
  private final Object value;

  public Constant(
      @Parameter(name = "Type", value = "T_SInt32") DataType type,
      @Parameter(name = "Size", value = "1") int size,
      @Parameter(name = "Value", type = "$Type", size = "$Size") Object value) {
    this.value = value;
  }

  public void run(@Out(name = "Z", type = "$Type", size = "$Size") Object z) {
    Elements.fill(z, value);
  }
}
