package vrec.radio.fec;

import java.util.stream.IntStream;
import vrec.radio.dsp.Require;

/** The index tables of puncturing and interleaving, and moving a batch's elements by one. */
class Reordering {
  /** For each coded bit, its place among those that are kept; -1 if it is not. */
  static int[] punctured(int size, int kept, byte[] pattern) {
    int[] places = new int[Require.positive("Size", size)];
    int next = 0;
    for (int k = 0; k < size; k++) {
      places[k] = pattern[k % pattern.length] == 0 ? -1 : next++;
    }
    Require.that(
        next == kept,
        "Kept must be "
            + next
            + ", which is what Pattern leaves of "
            + size
            + " bits, but is "
            + kept);
    return places;
  }

  /** For each coded bit of an 802.11a symbol, its place after interleaving. */
  static int[] interleaved(int size, int bitsPerCarrier) {
    int group = Math.max(Require.within("Bits", bitsPerCarrier, 1, 16) / 2, 1);
    Require.that(
        Require.positive("Size", size) % (16 * group) == 0,
        "Size must be a multiple of " + 16 * group + ", but is " + size);
    return IntStream.range(0, size)
        .map(k -> size / 16 * (k % 16) + k / 16)
        .map(i -> group * (i / group) + (i + size - 16 * i / size) % group)
        .toArray();
  }

  static void scatter(byte[] x, int[] places, byte[] z) {
    for (int k = 0; k < places.length; k++) {
      if (places[k] >= 0) {
        z[places[k]] = x[k];
      }
    }
  }

  /** Element k of each vector from {@code first} on becomes its element {@code places[k]}, or 0. */
  void gather(float[] x, int[] places, float[] z, int batch, int first) {
    for (int vector = first; vector < batch; vector++) {
      for (int k = 0; k < places.length; k++) {
        z[k * batch + vector] = places[k] < 0 ? 0 : x[places[k] * batch + vector];
      }
    }
  }
}
