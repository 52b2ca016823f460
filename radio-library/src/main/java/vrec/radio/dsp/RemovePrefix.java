package vrec.radio.dsp;

import vrec.runtime.api.In;
import vrec.runtime.api.Out;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.Work;

/**
 * Makes a batch of OFDM symbols from samples in time order: of each Prefix + Size, the last Size.
 */
@Primitive(summary = "Cuts samples into a batch of OFDM symbols, without their cyclic prefixes.")
@Work(scalar = "2 * $Size * $Batch")
public final class RemovePrefix {
  private final int size;
  private final int prefix;
  private final int batch;

  public RemovePrefix(
      @Parameter(name = "Size") int size,
      @Parameter(name = "Prefix") int prefix,
      @Parameter(name = "Batch", value = "1") int batch) {
    this.size = Require.positive("Size", size);
    this.prefix = Require.within("Prefix", prefix, 0, size);
    this.batch = Require.positive("Batch", batch);
  }

  public void run(
      @In(name = "X", size = "2 * ($Prefix + $Size) * $Batch") float[] x,
      @Out(name = "Z", size = "2 * $Size * $Batch") float[] z) {
    for (int symbol = 0; symbol < batch; symbol++) {
      int from = symbol * (prefix + size) + prefix;
      for (int n = 0, to = symbol; n < size; n++, to += batch) {
        z[to] = x[from + n];
        z[z.length / 2 + to] = x[x.length / 2 + from + n];
      }
    }
  }
}
