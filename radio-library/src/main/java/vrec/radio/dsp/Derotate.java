package vrec.radio.dsp;

import vrec.runtime.api.In;
import vrec.runtime.api.Out;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.Work;

/**
 * Corrects the samples X, of which the first is at position From + Offset, by a {@link Carrier}
 * estimate. Blocks of one signal so join without a jump in phase.
 */
@Primitive(summary = "Removes DC, gain, phase and frequency offset.")
@Work(vector = "16 * $Size", scalar = "150")
public class Derotate {
  final int size;
  private final int offset;

  public Derotate(
      @Parameter(name = "Size") int size, @Parameter(name = "Offset", value = "0") int offset) {
    this.size = Require.positive("Size", size);
    this.offset = offset;
  }

  public final void run(
      @In(name = "X", size = "2 * $Size") float[] x,
      @In(name = "From") long[] from,
      @In(name = "Carrier", size = Carrier.SIZE) float[] carrier,
      @Out(name = "Z", size = "2 * $Size") float[] z) {
    rotate(
        x,
        z,
        0,
        carrier,
        Angles.wrap(
            carrier[Carrier.PHASE] + (double) carrier[Carrier.STEP] * (double) (from[0] + offset)));
  }

  /** From sample {@code first} on; {@code phase} is that of sample 0. */
  void rotate(float[] x, float[] z, int first, float[] carrier, double phase) {
    double step = carrier[Carrier.STEP];
    double stepReal = Angles.cos(step);
    double stepImag = -Angles.sin(step);
    double real = carrier[Carrier.GAIN] * Angles.cos(phase + step * first);
    double imag = -carrier[Carrier.GAIN] * Angles.sin(phase + step * first);
    for (int k = first; k < size; k++) {
      float a = x[k] - carrier[Carrier.DC_REAL];
      float b = x[size + k] - carrier[Carrier.DC_IMAG];
      z[k] = (float) (a * real - b * imag);
      z[size + k] = (float) (a * imag + b * real);
      double next = real * stepReal - imag * stepImag;
      imag = real * stepImag + imag * stepReal;
      real = next;
    }
  }
}
