package vrec.radio.dsp;

import java.util.stream.IntStream;
import vrec.runtime.api.In;
import vrec.runtime.api.Out;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.Work;

/**
 * Z[k] = the sum over n of X[n] × exp(-2πj k n / Size), or with +2πj if Inverse, for each vector of
 * a batch. Neither direction scales.
 */
@Primitive(
    summary = "The discrete Fourier transform of a batch of vectors, whose size is a power of two.")
@Work(vector = "8 * $Size * log2($Size) * $Batch")
public class Fft {
  final int size;
  final int batch;

  /** exp(∓2πj k / size), as a complex vector. */
  final float[] twiddles;

  /** Where each element starts, in the order of bit-reversed indices. */
  final int[] reversed;

  public Fft(
      @Parameter(name = "Size") int size,
      @Parameter(name = "Batch", value = "1") int batch,
      @Parameter(name = "Inverse", value = "false") boolean inverse) {
    Require.that(
        size >= 2 && size <= Require.LARGE && Integer.bitCount(size) == 1,
        "Size must be a power of two, from 2 to " + Require.LARGE + ", but is " + size);
    this.size = size;
    this.batch = Require.positive("Batch", batch);
    twiddles = new float[2 * size];
    for (int k = 0; k < size; k++) {
      twiddles[k] = (float) StrictMath.cos(2 * Math.PI * k / size);
      twiddles[size + k] = (float) StrictMath.sin(2 * Math.PI * k / size) * (inverse ? 1 : -1);
    }
    reversed =
        IntStream.range(0, size)
            .map(k -> (Integer.reverse(k) >>> Integer.numberOfLeadingZeros(size - 1)) * batch)
            .toArray();
  }

  public final void run(
      @In(name = "X", size = "2 * $Size * $Batch") float[] x,
      @Out(name = "Z", size = "2 * $Size * $Batch") float[] z) {
    transform(x, z, 0);
  }

  /** Transforms the vectors from {@code first} on. */
  void transform(float[] x, float[] z, int first) {
    for (int vector = first; vector < batch; vector++) {
      for (int span = 1; span < size; span *= 2) {
        pass(span == 1 ? x : z, z, span, vector);
      }
    }
  }

  /**
   * The butterflies that join transforms of {@code span} elements. The first pass also reorders.
   */
  private void pass(float[] x, float[] z, int span, int vector) {
    int half = size * batch;
    int stride = size / 2 / span;
    for (int pair = 0; pair < size / 2; pair++) {
      int k = pair & (span - 1);
      int low = (2 * pair - k) * batch + vector;
      int high = low + span * batch;
      int fromLow = span == 1 ? reversed[2 * pair] + vector : low;
      int fromHigh = span == 1 ? reversed[2 * pair + 1] + vector : high;
      float real =
          x[fromHigh] * twiddles[k * stride] - x[half + fromHigh] * twiddles[size + k * stride];
      float imag =
          x[fromHigh] * twiddles[size + k * stride] + x[half + fromHigh] * twiddles[k * stride];
      float a = x[fromLow];
      float b = x[half + fromLow];
      z[low] = a + real;
      z[half + low] = b + imag;
      z[high] = a - real;
      z[half + high] = b - imag;
    }
  }
}
