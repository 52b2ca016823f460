package vrec.radio;

import java.util.List;
import vrec.radio.core.Accumulate;
import vrec.radio.core.Add;
import vrec.radio.core.Constant;
import vrec.radio.core.GetFlag;
import vrec.radio.core.Load;
import vrec.radio.core.Modulo;
import vrec.radio.core.Mult;
import vrec.radio.core.Read;
import vrec.radio.core.ReadBuffer;
import vrec.radio.core.SetFlag;
import vrec.radio.core.StopIf;
import vrec.radio.core.Store;
import vrec.radio.core.Sum;
import vrec.radio.core.Write;
import vrec.radio.core.WriteBuffer;
import vrec.runtime.api.PrimitiveLibrary;

/** Lists the built-in primitives. */
public final class RadioLibrary implements PrimitiveLibrary {
  /** For the service loader. */
  public RadioLibrary() {}

  @Override
  public List<Class<?>> primitives() {
    return List.of(
        Accumulate.class,
        Add.class,
        Constant.class,
        GetFlag.class,
        Load.class,
        Modulo.class,
        Mult.class,
        Read.class,
        ReadBuffer.class,
        SetFlag.class,
        StopIf.class,
        Store.class,
        Sum.class,
        Write.class,
        WriteBuffer.class);
  }
}
