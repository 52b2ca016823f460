package vrec.radio.fec;

import vrec.runtime.api.Simd;

/** {@link Reordering} on the Vector API. */
final class VectorReordering extends Reordering {
  @Override
  void gather(float[] x, int[] places, float[] z, int batch, int first) {
    int vector = 0;
    for (; vector <= batch - Simd.LANES; vector += Simd.LANES) {
      gatherVectors(x, places, z, batch, vector);
    }
    super.gather(x, places, z, batch, vector);
  }

  private static void gatherVectors(float[] x, int[] places, float[] z, int batch, int vector) {
    for (int k = 0; k < places.length; k++) {
      // One path for both cases, so that the JIT compiler never meets a new one.
      Simd.load(x, Math.max(0, places[k]) * batch + vector)
          .mul(1 + (places[k] >> 31))
          .intoArray(z, k * batch + vector);
    }
  }
}
