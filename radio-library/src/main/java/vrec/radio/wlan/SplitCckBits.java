package vrec.radio.wlan;

import vrec.runtime.api.In;
import vrec.runtime.api.Out;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.Work;

/** Of each symbol's Bits bits, the first two go to Phase, and the others make its word. */
@Primitive(summary = "Splits bits into those of CCK's phase and its code words.")
@Work(scalar = "2 * $Size * $Bits")
public final class SplitCckBits {
  private final int bits;

  public SplitCckBits(@Parameter(name = "Size") int size, @Parameter(name = "Bits") int bits) {
    this.bits = Cck.bits(bits);
  }

  public void run(
      @In(name = "X", type = "T_Bit", size = "$Size * $Bits") byte[] x,
      @Out(name = "Phase", type = "T_Bit", size = "2 * $Size") byte[] phase,
      @Out(name = "Words", type = "T_UInt8", size = "$Size") byte[] words) {
    for (int n = 0; n < words.length; n++) {
      phase[2 * n] = x[n * bits];
      phase[2 * n + 1] = x[n * bits + 1];
      words[n] = 0;
      for (int k = 2; k < bits; k++) {
        words[n] = (byte) (2 * words[n] + x[n * bits + k]);
      }
    }
  }
}
