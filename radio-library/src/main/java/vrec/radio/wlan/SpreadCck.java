package vrec.radio.wlan;

import vrec.radio.dsp.Quadrants;
import vrec.runtime.api.In;
import vrec.runtime.api.Out;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.Work;

/**
 * Z = for each complex symbol of X, which carries φ1, the eight chips of its code word times that
 * symbol.
 */
@Primitive(summary = "Spreads symbols with CCK code words.")
@Work(scalar = "32 * $Size")
public final class SpreadCck {
  private final int size;
  private final float[] codeReal;
  private final float[] codeImag;

  public SpreadCck(@Parameter(name = "Size") int size, @Parameter(name = "Bits") int bits) {
    this.size = size;
    codeReal = new float[Cck.CHIPS << (Cck.bits(bits) - 2)];
    codeImag = new float[codeReal.length];
    for (int k = 0; k < codeReal.length; k++) {
      int quarters = Cck.chip(Cck.phases(bits, k / Cck.CHIPS), k % Cck.CHIPS);
      codeReal[k] = Quadrants.real(quarters);
      codeImag[k] = Quadrants.imag(quarters);
    }
  }

  public void run(
      @In(name = "X", size = "2 * $Size") float[] x,
      @In(name = "Words", type = "T_UInt8", size = "$Size") byte[] words,
      @Out(name = "Z", size = "16 * $Size") float[] z) {
    for (int n = 0; n < size; n++) {
      int code = (words[n] * Cck.CHIPS) & (codeReal.length - 1);
      for (int k = 0; k < Cck.CHIPS; k++) {
        z[n * Cck.CHIPS + k] = x[n] * codeReal[code + k] - x[size + n] * codeImag[code + k];
        z[(size + n) * Cck.CHIPS + k] =
            x[n] * codeImag[code + k] + x[size + n] * codeReal[code + k];
      }
    }
  }
}
