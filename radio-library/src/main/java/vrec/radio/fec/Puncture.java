package vrec.radio.fec;

import vrec.runtime.api.In;
import vrec.runtime.api.Out;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.Work;

/** Keeps the bits at which the repeated Pattern has a 1: Kept of the Size. */
@Primitive(summary = "Leaves coded bits out by a pattern.")
@Work(scalar = "3 * $Size")
public final class Puncture {
  private final int[] places;

  public Puncture(
      @Parameter(name = "Size") int size,
      @Parameter(name = "Kept") int kept,
      @Parameter(name = "Pattern", type = "T_Bit") byte[] pattern) {
    places = Reordering.punctured(size, kept, pattern);
  }

  public void run(
      @In(name = "X", type = "T_Bit", size = "$Size") byte[] x,
      @Out(name = "Z", type = "T_Bit", size = "$Kept") byte[] z) {
    Reordering.scatter(x, places, z);
  }
}
