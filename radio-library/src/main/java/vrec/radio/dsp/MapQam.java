package vrec.radio.dsp;

import vrec.runtime.api.In;
import vrec.runtime.api.Out;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.Work;

/**
 * Maps each Bits bits to a point of BPSK, QPSK or square QAM, Gray-coded and with unit mean power.
 */
@Primitive(summary = "Maps bits to BPSK, QPSK or QAM symbols.")
@Work(scalar = "(4 + 2 * $Bits) * $Size")
public final class MapQam {
  private final int size;
  private final int bits;
  private final float scale;

  public MapQam(@Parameter(name = "Size") int size, @Parameter(name = "Bits") int bits) {
    this.size = size;
    this.bits = Qam.bits(bits);
    scale = 1 / Qam.scale(bits);
  }

  public void run(
      @In(name = "X", type = "T_Bit", size = "$Size * $Bits") byte[] x,
      @Out(name = "Z", size = "2 * $Size") float[] z) {
    for (int n = 0; n < size; n++) {
      z[n] = level(x, n * bits);
      z[size + n] = bits == 1 ? 0 : level(x, n * bits + bits / 2);
    }
  }

  private float level(byte[] x, int at) {
    int rank = 0;
    for (int k = 0; k < Qam.perAxis(bits); k++) {
      rank = 2 * rank + ((rank & 1) ^ x[at + k]);
    }
    return (2 * rank + 1 - (1 << Qam.perAxis(bits))) * scale;
  }
}
