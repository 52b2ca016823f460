package vrec.radio.core;

import java.math.BigDecimal;
import vrec.runtime.api.Active;
import vrec.runtime.api.DataType;
import vrec.runtime.api.In;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.Work;

/** The flag = whether X is at least Limit. */
@Primitive(summary = "Ends the enclosing do-while once its input reaches Limit.")
@Work(scalar = "2")
public final class StopIf {
  private final DataType type;
  private final Scalar limit;

  public StopIf(
      @Parameter(name = "Type", value = "T_SInt32") DataType type,
      @Parameter(name = "Limit") BigDecimal limit) {
    this.type = type;
    this.limit = Scalar.of("Limit", limit, type);
  }

  public void run(
      @In(name = "X", type = "$Type") Object x, @Active(name = "VRE_DO_WHILE") boolean[] stop) {
    stop[0] = x instanceof float[] real ? real[0] >= limit.real() : type.get(x, 0) >= limit.whole();
  }
}
