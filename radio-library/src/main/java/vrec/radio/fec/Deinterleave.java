package vrec.radio.fec;

import vrec.radio.dsp.Require;
import vrec.runtime.api.In;
import vrec.runtime.api.Out;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.Work;

/** Undoes {@link Interleave} on a batch of soft bits. */
@Primitive(summary = "Deinterleaves the soft bits of a batch of OFDM symbols.")
@Work(vector = "2 * $Size * $Batch", scalar = "3 * $Size")
public class Deinterleave {
  private final int[] places;
  private final int batch;
  private final Reordering reordering;

  public Deinterleave(
      @Parameter(name = "Size") int size,
      @Parameter(name = "Bits") int bits,
      @Parameter(name = "Batch", value = "1") int batch) {
    this(size, bits, batch, new Reordering());
  }

  Deinterleave(int size, int bits, int batch, Reordering reordering) {
    places = Reordering.interleaved(size, bits);
    this.batch = Require.positive("Batch", batch);
    this.reordering = reordering;
  }

  public final void run(
      @In(name = "X", size = "$Size * $Batch") float[] x,
      @Out(name = "Z", size = "$Size * $Batch") float[] z) {
    reordering.gather(x, places, z, batch, 0);
  }
}
