package vrec.radio.dsp;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShuffle;

/** {@link Fir} on the Vector API. */
public final class VectorFir extends Fir {
  private static final VectorShuffle<Float> EVEN = VectorShuffle.fromOp(Simd.FLOATS, k -> 2 * k % Simd.LANES);
  private static final VectorShuffle<Float> ODD = VectorShuffle.fromOp(Simd.FLOATS, k -> (2 * k + 1) % Simd.LANES);
  private static final VectorMask<Float> UPPER_HALF = VectorMask.fromLong(Simd.FLOATS, -1L << (Simd.LANES / 2));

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
      low.rearrange(EVEN).blend(high.rearrange(EVEN), UPPER_HALF).intoArray(target, targetAt + k);
      low.rearrange(ODD).blend(high.rearrange(ODD), UPPER_HALF).intoArray(target, targetAt + perPhase + k);
    }
    super.split(x, at + 2 * k, count - 2 * k, target, targetAt + k, perPhase);
  }
}
