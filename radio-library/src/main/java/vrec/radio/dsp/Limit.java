package vrec.radio.dsp;

import vrec.runtime.api.In;
import vrec.runtime.api.Out;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.Work;

/**
 * Z = X / (|Re X| + |Im X|), and 0 for 0. What follows then sees every sample alike, whether it is
 * of a weak frame or of a strong one next to it.
 */
@Primitive(summary = "A hard limiter: keeps each sample's phase, and drops its size.")
@Work(vector = "12 * $Size")
public class Limit {
  final int size;

  public Limit(@Parameter(name = "Size") int size) {
    this.size = size;
  }

  public final void run(
      @In(name = "X", size = "2 * $Size") float[] x,
      @Out(name = "Z", size = "2 * $Size") float[] z) {
    limit(x, z, 0);
  }

  void limit(float[] x, float[] z, int first) {
    for (int n = first; n < size; n++) {
      float scale = 1 / (Math.abs(x[n]) + Math.abs(x[size + n]) + Float.MIN_NORMAL);
      z[n] = x[n] * scale;
      z[size + n] = x[size + n] * scale;
    }
  }
}
