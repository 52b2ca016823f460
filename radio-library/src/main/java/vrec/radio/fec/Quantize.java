package vrec.radio.fec;

import vrec.radio.dsp.Require;
import vrec.runtime.api.In;
import vrec.runtime.api.Out;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.Work;

/**
 * Z = the vectors of a batch one after another, each soft bit times Scale, rounded, and clipped to
 * what {@link Viterbi} takes. NaN becomes 0.
 */
@Primitive(summary = "Turns a batch of soft bits into small integers, in time order.")
@Work(vector = "6 * $Size * $Batch", scalar = "$Size * $Batch / 4")
public class Quantize {
  final int size;
  final int batch;
  final float scale;

  public Quantize(
      @Parameter(name = "Size") int size,
      @Parameter(name = "Scale") float scale,
      @Parameter(name = "Batch", value = "1") int batch) {
    this.size = size;
    this.scale = scale;
    this.batch = Require.positive("Batch", batch);
  }

  public final void run(
      @In(name = "X", size = "$Size * $Batch") float[] x,
      @Out(name = "Z", size = "$Size * $Batch") byte[] z) {
    quantize(x, z);
  }

  void quantize(float[] x, byte[] z) {
    for (int vector = 0; vector < batch; vector++) {
      for (int k = 0; k < size; k++) {
        z[vector * size + k] =
            (byte)
                Math.max(
                    -Viterbi.MAX_SOFT,
                    Math.min(Viterbi.MAX_SOFT, (int) Math.rint(x[k * batch + vector] * scale)));
      }
    }
  }
}
