package vrec.radio.dsp;

import vrec.runtime.api.In;
import vrec.runtime.api.Out;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.ReadWrite;
import vrec.runtime.api.Work;

/**
 * A 1 turns the phase by 180°; with two Bits, 00, 01, 11 and 10 turn it by 0°, 90°, 180° and 270°.
 * With Alternate, every second symbol turns by 180° more. State holds the phase in quarter turns,
 * and whether the next symbol is such a one.
 */
@Primitive(summary = "Differential BPSK or QPSK.")
@Work(scalar = "8 * $Size")
public final class ModulateDpsk {
  private final int size;
  private final int bits;
  private final boolean alternate;

  public ModulateDpsk(
      @Parameter(name = "Size") int size,
      @Parameter(name = "Bits") int bits,
      @Parameter(name = "Alternate", value = "false") boolean alternate) {
    this.size = size;
    this.bits = Require.oneOf("Bits", bits, 1, 2);
    this.alternate = alternate;
  }

  public void run(
      @In(name = "X", type = "T_Bit", size = "$Size * $Bits") byte[] x,
      @Out(name = "Z", size = "2 * $Size") float[] z,
      @ReadWrite(name = "State", size = "2") int[] state) {
    for (int n = 0; n < size; n++) {
      int first = x[n * bits];
      state[0] = (state[0] + 2 * first + (first ^ x[n * bits + bits - 1]) + 2 * state[1]) & 3;
      state[1] ^= alternate ? 1 : 0;
      z[n] = Quadrants.real(state[0]);
      z[size + n] = Quadrants.imag(state[0]);
    }
  }
}
