package vrec.radio.dsp;

import vrec.runtime.api.In;
import vrec.runtime.api.IqInput;
import vrec.runtime.api.Out;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.ReadWrite;
import vrec.runtime.api.StreamLink;
import vrec.runtime.api.Work;

/**
 * Z = the Size samples from position From + Offset on, with zeros before the stream's start and
 * past its end. Valid says how many lie before the end. Later calls may go back by up to History
 * samples. All blocks that read one stream share its Window and Span.
 */
@Primitive(
    summary = "Reads samples of an iq stream by their position, so that they can be read again.")
@Work(vector = "8 * $Size", scalar = "40")
public final class ReadWindow {
  private final int size;
  private final int offset;
  private final int history;

  public ReadWindow(
      @Parameter(name = "Size") int size,
      @Parameter(name = "Offset", value = "0") int offset,
      @Parameter(name = "History", value = "0") int history) {
    this.size = Require.positive("Size", size);
    this.offset = offset;
    this.history = Require.within("History", history, 0, Require.LARGE);
  }

  public void run(
      @In(name = "From") long[] from,
      @Out(name = "Z", size = "2 * $Size") float[] z,
      @Out(name = "Valid") int[] valid,
      @StreamLink(name = "S") IqInput stream,
      @ReadWrite(name = "Window", size = "2 * ($Size + $History)") float[] window,
      @ReadWrite(name = "Span", size = SampleWindow.SPAN_SIZE) long[] span) {
    valid[0] = SampleWindow.copy(stream, window, span, from[0] + offset, size, history, z);
  }
}
