package vrec.radio.dsp;

import vrec.runtime.api.In;
import vrec.runtime.api.Out;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.ReadOnly;
import vrec.runtime.api.Work;

/**
 * Z = the Size samples from position From + Offset on, of those that a {@link Capture} has put in
 * M; zeros outside them.
 */
@Primitive(summary = "Reads samples by their position from what a Capture has copied.")
@Work(vector = "4 * $Size", scalar = "10")
public final class ReadCaptured {
  private final int size;
  private final int offset;

  public ReadCaptured(
      @Parameter(name = "Size") int size, @Parameter(name = "Offset", value = "0") int offset) {
    this.size = Require.positive("Size", size);
    this.offset = offset;
  }

  public void run(
      @In(name = "From") long[] from,
      @In(name = "Extent", size = "2") long[] extent,
      @Out(name = "Z", size = "2 * $Size") float[] z,
      @ReadOnly(name = "M", size = "2") float[] captured) {
    SampleWindow.copyWithin(captured, extent[0], extent[1], from[0] + offset, size, z);
  }
}
