package vrec.radio.core;

import vrec.runtime.api.DataType;
import vrec.runtime.api.Out;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Passive;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.Work;

/** Z = F. */
@Primitive(summary = "Gives a flag as 0 or 1.")
@Work(scalar = "2")
public final class GetFlag {
  private final DataType type;

  public GetFlag(@Parameter(name = "Type", value = "T_SInt32") DataType type) {
    this.type = type;
  }

  public void run(@Out(name = "Z", type = "$Type") Object z, @Passive(name = "F") boolean[] flag) {
    type.set(z, 0, flag[0] ? 1 : 0);
  }
}
