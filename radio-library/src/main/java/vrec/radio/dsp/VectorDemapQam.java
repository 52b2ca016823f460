package vrec.radio.dsp;

import jdk.incubator.vector.FloatVector;
import vrec.runtime.api.Simd;

/** {@link DemapQam} on the Vector API. */
public final class VectorDemapQam extends DemapQam {
  public VectorDemapQam(int size, int bits, int batch) {
    super(size, bits, batch);
  }

  @Override
  void demap(float[] x, float[] weights, float[] z, int axis, int first) {
    int vector = 0;
    for (; vector <= batch - Simd.LANES; vector += Simd.LANES) {
      demapVectors(x, weights, z, axis, vector);
    }
    super.demap(x, weights, z, axis, vector);
  }

  private void demapVectors(float[] x, float[] weights, float[] z, int axis, int vector) {
    for (int n = 0; n < size; n++) {
      FloatVector soft = Simd.load(x, (axis * size + n) * batch + vector).mul(scale);
      for (int k = 0; k < perAxis; k++) {
        Simd.exact(soft).intoArray(z, (n * bits + axis * perAxis + k) * batch + vector);
        soft = Simd.all(weights[n] * (1 << (perAxis - 1 - k))).sub(Simd.exact(soft).abs());
      }
    }
  }
}
