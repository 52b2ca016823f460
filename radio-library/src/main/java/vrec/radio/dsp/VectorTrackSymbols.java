package vrec.radio.dsp;

import jdk.incubator.vector.FloatVector;
import vrec.runtime.api.Simd;

/** {@link TrackSymbols} on the Vector API. */
public final class VectorTrackSymbols extends TrackSymbols {
  public VectorTrackSymbols(int size) {
    super(size);
  }

  @Override
  void correlate(float[] x, float[] a, int first) {
    super.correlate(x, a, correlateVectors(x, a));
  }

  private int correlateVectors(float[] x, float[] a) {
    FloatVector real = Simd.all(0);
    FloatVector imag = real;
    FloatVector slopedReal = real;
    FloatVector slopedImag = real;
    FloatVector bias = real;
    int n = 1;
    for (; n < size - Simd.LANES; n += Simd.LANES) {
      FloatVector xReal = Simd.load(x, n);
      FloatVector xImag = Simd.load(x, size + n);
      FloatVector aReal = Simd.load(a, n);
      FloatVector aImag = Simd.load(a, size + n);
      FloatVector slopeReal = Simd.load(a, n + 1).sub(Simd.load(a, n - 1));
      FloatVector slopeImag = Simd.load(a, size + n + 1).sub(Simd.load(a, size + n - 1));
      real = xReal.fma(aReal, xImag.fma(aImag, Simd.exact(real)));
      imag = xImag.fma(aReal, Simd.exact(imag)).sub(xReal.mul(aImag));
      slopedReal = xReal.fma(slopeReal, xImag.fma(slopeImag, Simd.exact(slopedReal)));
      slopedImag = xImag.fma(slopeReal, Simd.exact(slopedImag)).sub(xReal.mul(slopeImag));
      bias = aReal.fma(slopeReal, aImag.fma(slopeImag, Simd.exact(bias)));
    }
    sums[0] = Simd.sum(real);
    sums[1] = Simd.sum(imag);
    sums[2] = Simd.sum(slopedReal);
    sums[3] = Simd.sum(slopedImag);
    sums[4] = Simd.sum(bias);
    return n;
  }
}
