package vrec.radio.dsp;

import java.util.stream.IntStream;
import vrec.runtime.api.In;
import vrec.runtime.api.Out;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.Work;

/**
 * Z[n] = the sum over k of T[k] × X[n × Decimation + k], all complex. X holds the overlap with the
 * next block, so there is no state.
 */
@Primitive(summary = "A decimating FIR filter with complex taps that are given at run time.")
@Work(vector = "(6 * $Taps + 2 * $Decimation) * $Size")
public class Fir {
  private final int decimation;
  private final int[] offsets;
  private final float[] phases;
  private final Convolver convolver;

  public Fir(
      @Parameter(name = "Size") int size,
      @Parameter(name = "Taps") int taps,
      @Parameter(name = "Decimation", value = "1") int decimation) {
    this(size, taps, decimation, new Convolver());
  }

  Fir(int size, int taps, int decimation, Convolver convolver) {
    this.decimation = Require.within("Decimation", decimation, 1, 64);
    this.convolver = convolver;
    int perPhase =
        Require.positive("Size", size)
            + (Require.positive("Taps", taps) + decimation - 1) / decimation;
    phases = new float[2 * decimation * perPhase];
    offsets =
        IntStream.range(0, taps).map(k -> k % decimation * perPhase + k / decimation).toArray();
  }

  public final void run(
      @In(name = "X", size = "2 * ($Size * $Decimation + $Taps)") float[] x,
      @In(name = "T", size = "2 * $Taps") float[] taps,
      @Out(name = "Z", size = "2 * $Size") float[] z) {
    if (decimation > 1) {
      int perPhase = phases.length / 2 / decimation;
      split(x, 0, x.length / 2, phases, 0, perPhase);
      split(x, x.length / 2, x.length / 2, phases, phases.length / 2, perPhase);
    }
    convolver.convolve(decimation > 1 ? phases : x, offsets, taps, 1, z, 0);
  }

  /** Sorts values by their phase, so that each tap meets a run of neighbours. */
  void split(float[] x, int at, int count, float[] target, int targetAt, int perPhase) {
    for (int phase = 0; phase < decimation; phase++) {
      for (int k = phase, to = targetAt + phase * perPhase; k < count; k += decimation, to++) {
        target[to] = x[at + k];
      }
    }
  }
}
