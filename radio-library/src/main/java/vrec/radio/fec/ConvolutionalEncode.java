package vrec.radio.fec;

import vrec.radio.dsp.Require;
import vrec.runtime.api.In;
import vrec.runtime.api.Out;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.ReadWrite;
import vrec.runtime.api.Work;

/**
 * A rate 1/2 code of constraint length 7. A generator's highest bit is the newest input's; the
 * defaults are 133 and 171 octal.
 */
@Primitive(summary = "Encodes with a K = 7, rate 1/2 convolutional code.")
@Work(scalar = "8 * $Size")
public final class ConvolutionalEncode {
  private final int first;
  private final int second;

  public ConvolutionalEncode(
      @Parameter(name = "Size") int size,
      @Parameter(name = "G0", value = "0x5B") int first,
      @Parameter(name = "G1", value = "0x79") int second) {
    this.first = Require.within("G0", first, 1, 127);
    this.second = Require.within("G1", second, 1, 127);
  }

  public void run(
      @In(name = "X", type = "T_Bit", size = "$Size") byte[] x,
      @Out(name = "Z", type = "T_Bit", size = "2 * $Size") byte[] z,
      @ReadWrite(name = "Register") int[] register) {
    int inputs = register[0];
    for (int n = 0; n < x.length; n++) {
      inputs = (inputs >> 1) | (x[n] << 6);
      z[2 * n] = (byte) (Integer.bitCount(inputs & first) & 1);
      z[2 * n + 1] = (byte) (Integer.bitCount(inputs & second) & 1);
    }
    register[0] = inputs;
  }
}
