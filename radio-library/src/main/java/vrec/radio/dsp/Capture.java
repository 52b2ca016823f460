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
 * Copies Count samples, at most Max, from position From + Offset of a stream into the memory M,
 * where {@link ReadCaptured} finds them by the Extent. Missing says how many of them the stream
 * lacked.
 */
@Primitive(
    summary = "Copies a stretch of an iq stream, whose length is known at run time, into a memory.")
@Work(vector = "12 * $Expected", scalar = "40", worst = "$Max / $Expected")
public final class Capture {
  private final int max;
  private final int offset;
  private final int history;

  public Capture(
      @Parameter(name = "Max") int max,
      @Parameter(name = "Expected", value = "$Max") int expected,
      @Parameter(name = "Offset", value = "0") int offset,
      @Parameter(name = "History", value = "0") int history) {
    this.max = Require.positive("Max", max);
    Require.within("Expected", expected, 1, max);
    this.offset = offset;
    this.history = Require.within("History", history, 0, Require.LARGE);
  }

  public void run(
      @In(name = "From") long[] from,
      @In(name = "Count") int[] count,
      @Out(name = "Extent", size = "2") long[] extent,
      @Out(name = "Missing") int[] missing,
      @StreamLink(name = "S") IqInput stream,
      @ReadWrite(name = "Window", size = "2 * ($Max + $History)") float[] window,
      @ReadWrite(name = "Span", size = SampleWindow.SPAN_SIZE) long[] span,
      @ReadWrite(name = "M", size = "2 * $Max") float[] captured) {
    int wanted = Math.max(0, Math.min(max, count[0]));
    extent[0] = from[0] + offset;
    extent[1] =
        wanted == 0
            ? 0
            : SampleWindow.copy(stream, window, span, extent[0], wanted, history, captured);
    missing[0] = wanted - (int) extent[1];
  }
}
