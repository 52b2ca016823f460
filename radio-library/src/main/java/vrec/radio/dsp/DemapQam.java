package vrec.radio.dsp;

import vrec.runtime.api.In;
import vrec.runtime.api.Out;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.Work;

/**
 * Soft bits for a batch of symbols, positive for 1. X is each symbol times its weight W, as a
 * matched filter gives it, so a weak carrier's bits count for little. A clean symbol of weight 1
 * next to a boundary gives ±1.
 */
@Primitive(summary = "Soft bits from BPSK, QPSK or QAM symbols, weighted by the channel.")
@Work(vector = "3 * $Size * $Bits * $Batch")
public class DemapQam {
  final int size;
  final int bits;
  final int batch;
  final int perAxis;
  final float scale;

  public DemapQam(
      @Parameter(name = "Size") int size,
      @Parameter(name = "Bits") int bits,
      @Parameter(name = "Batch", value = "1") int batch) {
    this.size = size;
    this.bits = Qam.bits(bits);
    this.batch = Require.positive("Batch", batch);
    perAxis = Qam.perAxis(bits);
    scale = Qam.scale(bits);
  }

  public final void run(
      @In(name = "X", size = "2 * $Size * $Batch") float[] x,
      @In(name = "W", size = "$Size") float[] weights,
      @Out(name = "Z", size = "$Size * $Bits * $Batch") float[] z) {
    for (int axis = 0; axis < Math.min(2, bits); axis++) {
      demap(x, weights, z, axis, 0);
    }
  }

  /** Each further bit is the distance from the middle of the half that the one before chose. */
  void demap(float[] x, float[] weights, float[] z, int axis, int first) {
    for (int vector = first; vector < batch; vector++) {
      for (int n = 0; n < size; n++) {
        float soft = x[(axis * size + n) * batch + vector] * scale;
        for (int k = 0; k < perAxis; k++) {
          z[(n * bits + axis * perAxis + k) * batch + vector] = soft;
          soft = weights[n] * (1 << (perAxis - 1 - k)) - Math.abs(soft);
        }
      }
    }
  }
}
