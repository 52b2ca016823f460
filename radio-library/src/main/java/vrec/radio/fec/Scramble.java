package vrec.radio.fec;

import vrec.runtime.api.In;
import vrec.runtime.api.Out;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.ReadWrite;
import vrec.runtime.api.Work;

/**
 * A self-synchronizing scrambler: each output is the input plus those earlier outputs that Taps
 * names, bit d - 1 for the one d before. With Inverse it descrambles, by adding the earlier inputs.
 * Register holds the scrambled bits, the latest in bit 0.
 */
@Primitive(summary = "A self-synchronizing scrambler, or with Inverse its descrambler.")
@Work(scalar = "5 * $Size")
public final class Scramble {
  private final int taps;
  private final boolean inverse;

  public Scramble(
      @Parameter(name = "Size") int size,
      @Parameter(name = "Taps", value = "0x48") int taps,
      @Parameter(name = "Inverse", value = "false") boolean inverse) {
    this.taps = taps;
    this.inverse = inverse;
  }

  public void run(
      @In(name = "X", type = "T_Bit", size = "$Size") byte[] x,
      @Out(name = "Z", type = "T_Bit", size = "$Size") byte[] z,
      @ReadWrite(name = "Register") int[] register) {
    int scrambled = register[0];
    for (int n = 0; n < x.length; n++) {
      int bit = (x[n] ^ Integer.bitCount(scrambled & taps)) & 1;
      z[n] = (byte) bit;
      scrambled = 2 * scrambled + (inverse ? x[n] : bit);
    }
    register[0] = scrambled;
  }
}
