package vrec.radio.dsp;

import vrec.runtime.api.In;
import vrec.runtime.api.Out;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.Work;

/** Z = for each symbol the nearest of ±1, or with two Bits of ±1 and ±j. */
@Primitive(summary = "Decides BPSK or QPSK symbols.")
@Work(scalar = "6 * $Size")
public final class SlicePsk {
  private final int size;
  private final int bits;

  public SlicePsk(@Parameter(name = "Size") int size, @Parameter(name = "Bits") int bits) {
    this.size = size;
    this.bits = Require.oneOf("Bits", bits, 1, 2);
  }

  public void run(
      @In(name = "X", size = "2 * $Size") float[] x,
      @Out(name = "Z", size = "2 * $Size") float[] z) {
    for (int n = 0; n < size; n++) {
      int quarters = Quadrants.nearest(x[n], x[size + n], bits == 1);
      z[n] = Quadrants.real(quarters);
      z[size + n] = Quadrants.imag(quarters);
    }
  }
}
