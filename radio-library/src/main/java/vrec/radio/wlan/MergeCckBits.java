package vrec.radio.wlan;

import vrec.runtime.api.In;
import vrec.runtime.api.Out;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.Work;

/** Undoes {@link SplitCckBits}. */
@Primitive(summary = "Joins the bits of CCK's phase and its code words.")
@Work(scalar = "2 * $Size * $Bits")
public final class MergeCckBits {
  private final int bits;

  public MergeCckBits(@Parameter(name = "Size") int size, @Parameter(name = "Bits") int bits) {
    this.bits = Cck.bits(bits);
  }

  public void run(
      @In(name = "Phase", type = "T_Bit", size = "2 * $Size") byte[] phase,
      @In(name = "Words", type = "T_UInt8", size = "$Size") byte[] words,
      @Out(name = "Z", type = "T_Bit", size = "$Size * $Bits") byte[] z) {
    for (int n = 0; n < words.length; n++) {
      z[n * bits] = phase[2 * n];
      z[n * bits + 1] = phase[2 * n + 1];
      for (int k = 2; k < bits; k++) {
        z[n * bits + k] = (byte) ((words[n] >> (bits - 1 - k)) & 1);
      }
    }
  }
}
