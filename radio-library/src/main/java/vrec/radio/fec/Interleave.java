package vrec.radio.fec;

import vrec.runtime.api.In;
import vrec.runtime.api.Out;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.Work;

/** The two permutations of 802.11a, on the Size coded bits of a symbol with Bits to a carrier. */
@Primitive(summary = "Interleaves the coded bits of an OFDM symbol.")
@Work(scalar = "3 * $Size")
public final class Interleave {
  private final int[] places;

  public Interleave(@Parameter(name = "Size") int size, @Parameter(name = "Bits") int bits) {
    places = Reordering.interleaved(size, bits);
  }

  public void run(
      @In(name = "X", type = "T_Bit", size = "$Size") byte[] x,
      @Out(name = "Z", type = "T_Bit", size = "$Size") byte[] z) {
    Reordering.scatter(x, places, z);
  }
}
