package vrec.radio.dsp;

import jdk.incubator.vector.FloatVector;
import vrec.runtime.api.Simd;

/** {@link Fir} on the Vector API. */
public final class VectorFir extends Fir {
  private final boolean halves;

  public VectorFir(int size, int taps, int decimation) {
    super(size, taps, decimation, new VectorConvolver());
    halves = decimation == 2;
  }

  @Override
  void split(float[] x, int at, int count, float[] target, int targetAt, int perPhase) {
    int k = 0;
    for (; halves && 2 * (k + Simd.LANES) <= count; k += Simd.LANES) {
      FloatVector low = Simd.load(x, at + 2 * k);
      FloatVector high = Simd.load(x, at + 2 * k + Simd.LANES);
      Simd.everySecond(low, high, false).intoArray(target, targetAt + k);
      Simd.everySecond(low, high, true).intoArray(target, targetAt + perPhase + k);
    }
    super.split(x, at + 2 * k, count - 2 * k, target, targetAt + k, perPhase);
  }
}
