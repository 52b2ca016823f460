package vrec.radio.dsp;

import vrec.runtime.api.In;
import vrec.runtime.api.Out;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.ReadWrite;
import vrec.runtime.api.Work;

/**
 * Undoes {@link ModulateDpsk}. Each symbol is compared with Reference, a running mean of the
 * symbols before it with their data taken out, which comes close to coherent detection and yet
 * follows a wandering phase.
 */
@Primitive(summary = "Demodulates differential BPSK or QPSK, with decision feedback.")
@Work(scalar = "24 * $Size")
public final class DemodulateDpsk {
  private static final float MEMORY = 0.75f;

  private final int size;
  private final int bits;
  private final int alternation;

  public DemodulateDpsk(
      @Parameter(name = "Size") int size,
      @Parameter(name = "Bits") int bits,
      @Parameter(name = "Alternate", value = "false") boolean alternate) {
    Require.that(!alternate || size % 2 == 0, "Size must be even with Alternate, but is " + size);
    this.size = size;
    this.bits = Require.oneOf("Bits", bits, 1, 2);
    alternation = alternate ? 2 : 0;
  }

  public void run(
      @In(name = "X", size = "2 * $Size") float[] x,
      @Out(name = "Z", type = "T_Bit", size = "$Size * $Bits") byte[] z,
      @ReadWrite(name = "Reference", size = "2") float[] reference) {
    // The reference stands still within a call and the symbols are turned back to it, which keeps
    // the chain from one symbol to the next short.
    float real = reference[0];
    float imag = reference[1];
    int previous = 0;
    for (int n = 0; n < size; n++) {
      float a = x[n];
      float b = x[size + n];
      int quarters = Quadrants.nearest(a * real + b * imag, b * real - a * imag, bits == 1);
      real =
          MEMORY * real
              + (1 - MEMORY) * (a * Quadrants.real(quarters) + b * Quadrants.imag(quarters));
      imag =
          MEMORY * imag
              + (1 - MEMORY) * (b * Quadrants.real(quarters) - a * Quadrants.imag(quarters));
      int turn = (quarters - previous + (n & 1) * alternation) & 3;
      previous = quarters;
      z[n * bits + bits - 1] = (byte) ((turn ^ (turn >> 1)) & 1);
      z[n * bits] = (byte) (turn >> 1);
    }
    reference[0] = real * Quadrants.real(previous) - imag * Quadrants.imag(previous);
    reference[1] = real * Quadrants.imag(previous) + imag * Quadrants.real(previous);
  }
}
