package vrec.radio.fec;

import vrec.runtime.api.In;
import vrec.runtime.api.Out;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.Work;

/** Undoes {@link PackBits}. */
@Primitive(summary = "Unpacks Size bytes into bits.")
@Work(scalar = "16 * $Size")
public final class UnpackBits {
  public UnpackBits(@Parameter(name = "Size") int size) {}

  public void run(
      @In(name = "X", type = "T_UInt8", size = "$Size") byte[] x,
      @Out(name = "Z", type = "T_Bit", size = "8 * $Size") byte[] z) {
    for (int k = 0; k < z.length; k++) {
      z[k] = (byte) ((x[k >> 3] >> (k & 7)) & 1);
    }
  }
}
