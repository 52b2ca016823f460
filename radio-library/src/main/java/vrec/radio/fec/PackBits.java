package vrec.radio.fec;

import vrec.runtime.api.In;
import vrec.runtime.api.Out;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.Work;

/** Z[n] = the byte of the bits X[8n] to X[8n + 7]. */
@Primitive(summary = "Packs bits into Size bytes.")
@Work(scalar = "10 * $Size")
public final class PackBits {
  public PackBits(@Parameter(name = "Size") int size) {}

  public void run(
      @In(name = "X", type = "T_Bit", size = "8 * $Size") byte[] x,
      @Out(name = "Z", type = "T_UInt8", size = "$Size") byte[] z) {
    for (int n = 0; n < z.length; n++) {
      int packed = 0;
      for (int k = 0; k < 8; k++) {
        packed |= x[8 * n + k] << k;
      }
      z[n] = (byte) packed;
    }
  }
}
