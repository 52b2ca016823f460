package vrec.radio.dsp;

import java.util.stream.IntStream;
import vrec.runtime.api.In;
import vrec.runtime.api.Out;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.Work;

/** Z[n] = the sum over k of conj(P[k]) × X[n + k], all complex. */
@Primitive(summary = "Correlates complex samples with a pattern, at Size lags.")
@Work(vector = "6 * $Length * $Size")
public class Correlate {
  private final int[] offsets;
  private final Convolver convolver;

  public Correlate(@Parameter(name = "Size") int size, @Parameter(name = "Length") int length) {
    this(size, length, new Convolver());
  }

  Correlate(int size, int length, Convolver convolver) {
    Require.positive("Size", size);
    offsets = IntStream.range(0, Require.positive("Length", length)).toArray();
    this.convolver = convolver;
  }

  public final void run(
      @In(name = "X", size = "2 * ($Size + $Length)") float[] x,
      @In(name = "P", size = "2 * $Length") float[] pattern,
      @Out(name = "Z", size = "2 * $Size") float[] z) {
    convolver.convolve(x, offsets, pattern, -1, z, 0);
  }
}
