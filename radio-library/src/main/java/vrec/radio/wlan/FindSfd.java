package vrec.radio.wlan;

import vrec.radio.dsp.Require;
import vrec.runtime.api.Active;
import vrec.runtime.api.In;
import vrec.runtime.api.Out;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.ReadWrite;
import vrec.runtime.api.Work;

/**
 * Watches the descrambled Bits of Size symbols for either SFD. On a find it gives the Preamble, 1
 * for long and 2 for short, ends the loop, and takes Position, Reference and Scrambler back to the
 * SFD's last symbol, since the header may have another modulation. It gives 0, and ends the loop
 * too, when the bits have stopped looking like SYNC.
 */
@Primitive(summary = "Finds the start frame delimiter of an 802.11b preamble.")
@Work(scalar = "14 * $Size")
public final class FindSfd {
  private static final int RECENT = 0;
  private static final int SINCE_SYNC = 1;
  private static final int SYMBOLS = 2;

  /** An SFD, and the disturbance that one wrong symbol makes, fit in this many bits. */
  private static final int MOST_SINCE_SYNC = 40;

  /**
   * A payload of zeros looks like SYNC too, and is passed over in stretches of this many symbols.
   */
  private static final int MOST_SYMBOLS = 4096;

  private static final float LEAST_POWER = 0.1f;

  private final int size;

  public FindSfd(@Parameter(name = "Size") int size) {
    this.size = Require.within("Size", size, 1, 24);
  }

  public void run(
      @In(name = "Bits", type = "T_Bit", size = "$Size") byte[] bits,
      @In(name = "Symbols", size = "2 * $Size") float[] symbols,
      @Out(name = "Preamble") int[] preamble,
      @ReadWrite(name = "State", size = "3") int[] state,
      @ReadWrite(name = "Position") long[] position,
      @ReadWrite(name = "Reference", size = "2") float[] reference,
      @ReadWrite(name = "Scrambler") int[] scrambler,
      @Active(name = "VRE_DO_WHILE") boolean[] stop) {
    float power = 0;
    preamble[0] = 0;
    for (int n = 0; n < size && preamble[0] == 0; n++) {
      int recent = state[RECENT] >>> 1 | bits[n] << 31;
      state[RECENT] = recent;
      state[SINCE_SYNC] = recent >> 22 == recent >> 31 ? 0 : state[SINCE_SYNC] + 1;
      power += symbols[n] * symbols[n] + symbols[size + n] * symbols[size + n];
      // The four bits before it must be SYNC's too.
      preamble[0] =
          recent >>> 12 == (Dsss.LONG_SFD << 4 | 15)
              ? 1
              : recent >>> 12 == Dsss.SHORT_SFD << 4 ? 2 : 0;
      if (preamble[0] != 0) {
        position[0] -= (long) (size - 1 - n) * Dsss.SYMBOL;
        scrambler[0] >>>= size - 1 - n;
        reference[0] = symbols[n];
        reference[1] = symbols[size + n];
      }
    }
    state[SYMBOLS] += size;
    stop[0] =
        preamble[0] != 0
            || state[SINCE_SYNC] > MOST_SINCE_SYNC
            || state[SYMBOLS] >= MOST_SYMBOLS
            || !(power > LEAST_POWER * size);
  }
}
