package vrec.radio.wlan;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import vrec.runtime.api.Simd;

/** {@link DespreadCck} with the search on the Vector API, a symbol to a lane. */
public final class VectorDespreadCck extends DespreadCck {
  /** For each symbol, how well its best case fits. */
  private final float[] most;

  /** The sizes of the four sums of the case at hand. */
  private final float[] sums = new float[4 * Simd.LANES];

  public VectorDespreadCck(int size, int bits) {
    super(size, bits);
    most = new float[stride];
  }

  @Override
  void search() {
    Arrays.fill(most, -1);
    Arrays.fill(best, 0);
    for (int tried = 0; tried < cases.length; tried++) {
      for (int n = 0; n < size; n += Simd.LANES) {
        sumHalf(n, tried, 0);
        sumHalf(n, tried, 1);
        keepBest(n, tried);
      }
    }
  }

  private void sumHalf(int n, int tried, int half) {
    FloatVector real = Simd.all(0);
    FloatVector imag = real;
    for (int k = 0; k < 4; k++) {
      FloatVector a = Simd.load(chips, 2 * (4 * half + k) * stride + n);
      FloatVector b = Simd.load(chips, (2 * (4 * half + k) + 1) * stride + n);
      FloatVector cos = Simd.all(patterns[8 * tried + 2 * k]);
      FloatVector sin = Simd.all(patterns[8 * tried + 2 * k + 1]);
      real = a.mul(cos).sub(b.mul(sin)).add(Simd.exact(real));
      imag = a.mul(sin).add(b.mul(cos)).add(Simd.exact(imag));
    }
    Simd.exact(real).abs().intoArray(sums, 2 * half * Simd.LANES);
    Simd.exact(imag).abs().intoArray(sums, (2 * half + 1) * Simd.LANES);
  }

  private void keepBest(int n, int tried) {
    FloatVector a = Simd.load(sums, 0);
    FloatVector b = Simd.load(sums, Simd.LANES);
    FloatVector c = Simd.load(sums, 2 * Simd.LANES);
    FloatVector d = Simd.load(sums, 3 * Simd.LANES);
    // Sums on different axes count for nothing where they are not allowed.
    FloatVector fit = a.add(c).max(b.add(d)).max(a.add(d).max(b.add(c)).mul(oneAxis ? 0 : 1));
    FloatVector known = Simd.load(most, n);
    VectorMask<Float> better = fit.compare(VectorOperators.GT, known);
    known.blend(fit, better).intoArray(most, n);
    Simd.load(best, n).blend(Simd.all(tried), better).intoArray(best, n);
  }
}
