package vrec.radio.dsp;

import jdk.incubator.vector.FloatVector;
import vrec.runtime.api.Simd;

/**
 * {@link Fft} on the Vector API: each lane transforms one vector of the batch, so nothing is
 * shuffled.
 */
public final class VectorFft extends Fft {
  public VectorFft(int size, int batch, boolean inverse) {
    super(size, batch, inverse);
  }

  @Override
  void transform(float[] x, float[] z, int first) {
    int vector = 0;
    for (; vector <= batch - Simd.LANES; vector += Simd.LANES) {
      for (int span = 1; span < size; span *= 2) {
        vectorPass(span == 1 ? x : z, z, span, vector);
      }
    }
    super.transform(x, z, vector);
  }

  private void vectorPass(float[] x, float[] z, int span, int vector) {
    int half = size * batch;
    int stride = size / 2 / span;
    for (int pair = 0; pair < size / 2; pair++) {
      int k = pair & (span - 1);
      int low = (2 * pair - k) * batch + vector;
      int high = low + span * batch;
      int fromLow = span == 1 ? reversed[2 * pair] + vector : low;
      int fromHigh = span == 1 ? reversed[2 * pair + 1] + vector : high;
      FloatVector cos = Simd.all(twiddles[k * stride]);
      FloatVector sin = Simd.all(twiddles[size + k * stride]);
      FloatVector c = Simd.load(x, fromHigh);
      FloatVector d = Simd.load(x, half + fromHigh);
      FloatVector real = c.mul(cos).sub(d.mul(sin));
      FloatVector imag = c.mul(sin).add(d.mul(cos));
      FloatVector a = Simd.load(x, fromLow);
      FloatVector b = Simd.load(x, half + fromLow);
      a.add(real).intoArray(z, low);
      b.add(imag).intoArray(z, half + low);
      a.sub(real).intoArray(z, high);
      b.sub(imag).intoArray(z, half + high);
    }
  }
}
