package vrec.radio.dsp;

import jdk.incubator.vector.FloatVector;
import vrec.runtime.api.Simd;

/** {@link Derotate} on the Vector API. */
public final class VectorDerotate extends Derotate {
  private final float[] rotors = new float[2 * Simd.LANES];

  public VectorDerotate(int size, int offset) {
    super(size, offset);
  }

  @Override
  void rotate(float[] x, float[] z, int first, float[] carrier, double phase) {
    double step = carrier[Carrier.STEP];
    double stepReal = Angles.cos(step);
    double stepImag = -Angles.sin(step);
    double real = carrier[Carrier.GAIN] * Angles.cos(phase);
    double imag = -carrier[Carrier.GAIN] * Angles.sin(phase);
    for (int lane = 0; lane < Simd.LANES; lane++) {
      rotors[lane] = (float) real;
      rotors[Simd.LANES + lane] = (float) imag;
      double next = real * stepReal - imag * stepImag;
      imag = real * stepImag + imag * stepReal;
      real = next;
    }
    int done =
        rotateVectors(
            x,
            z,
            carrier[Carrier.DC_REAL],
            carrier[Carrier.DC_IMAG],
            (float) Angles.cos(step * Simd.LANES),
            (float) -Angles.sin(step * Simd.LANES));
    if (done < size) {
      super.rotate(x, z, done, carrier, phase);
    }
  }

  private int rotateVectors(
      float[] x, float[] z, float dcReal, float dcImag, float stepReal, float stepImag) {
    FloatVector real = Simd.load(rotors, 0);
    FloatVector imag = Simd.load(rotors, Simd.LANES);
    int k = 0;
    for (; k <= size - Simd.LANES; k += Simd.LANES) {
      FloatVector a = Simd.load(x, k).sub(dcReal);
      FloatVector b = Simd.load(x, size + k).sub(dcImag);
      a.mul(Simd.exact(real)).sub(b.mul(Simd.exact(imag))).intoArray(z, k);
      a.mul(Simd.exact(imag)).add(b.mul(Simd.exact(real))).intoArray(z, size + k);
      FloatVector next =
          Simd.all(stepReal).mul(Simd.exact(real)).sub(Simd.all(stepImag).mul(Simd.exact(imag)));
      imag = Simd.all(stepImag).mul(Simd.exact(real)).add(Simd.all(stepReal).mul(Simd.exact(imag)));
      real = next;
    }
    return k;
  }
}
