package vrec.radio.fec;

import vrec.radio.dsp.Require;
import vrec.runtime.api.In;
import vrec.runtime.api.Out;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.Work;

/** Undoes {@link Puncture} on a batch of soft bits, with 0 for each that was left out. */
@Primitive(summary = "Puts neutral soft bits where a pattern left bits out.")
@Work(vector = "2 * $Size * $Batch")
public class Depuncture {
  private final int[] places;
  private final int batch;
  private final Reordering reordering;

  public Depuncture(
      @Parameter(name = "Size") int size,
      @Parameter(name = "Kept") int kept,
      @Parameter(name = "Pattern", type = "T_Bit") byte[] pattern,
      @Parameter(name = "Batch", value = "1") int batch) {
    this(size, kept, pattern, batch, new Reordering());
  }

  Depuncture(int size, int kept, byte[] pattern, int batch, Reordering reordering) {
    places = Reordering.punctured(size, Require.positive("Kept", kept), pattern);
    this.batch = Require.positive("Batch", batch);
    this.reordering = reordering;
  }

  public final void run(
      @In(name = "X", size = "$Kept * $Batch") float[] x,
      @Out(name = "Z", size = "$Size * $Batch") float[] z) {
    reordering.gather(x, places, z, batch, 0);
  }
}
