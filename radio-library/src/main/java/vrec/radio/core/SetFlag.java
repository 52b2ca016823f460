package vrec.radio.core;

import vrec.runtime.api.Active;
import vrec.runtime.api.DataType;
import vrec.runtime.api.In;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.Work;

/** F = whether X is not 0. */
@Primitive(summary = "Sets a flag if its input is not 0, and else clears it.")
@Work(scalar = "2")
public final class SetFlag {
  private final DataType type;

  public SetFlag(@Parameter(name = "Type", value = "T_SInt32") DataType type) {
    this.type = type;
  }

  public void run(@In(name = "X", type = "$Type") Object x, @Active(name = "F") boolean[] flag) {
    flag[0] = x instanceof float[] real ? real[0] != 0 : type.get(x, 0) != 0;
  }
}
