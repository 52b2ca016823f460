package vrec.radio.wlan;

import java.util.stream.IntStream;
import vrec.radio.dsp.Quadrants;
import vrec.radio.dsp.Require;
import vrec.runtime.api.In;
import vrec.runtime.api.Out;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.Work;

/**
 * Undoes {@link SpreadCck}: the Words that fit each eight chips best, and the symbols Z that they
 * leave. It is coherent, and so takes φ1 to be near a whole quarter turn, which gains over 2 dB at
 * 11 Mbit/s.
 *
 * <p>The chips are first combined over φ2 and φ3, which leaves two sums that differ by φ4. With φ1
 * free, each sum then lies best on its own nearest axis, so 16 cases stand for all 256 symbols.
 */
@Primitive(summary = "Finds the likeliest CCK code words.")
@Work(vector = "(20 * $Bits * $Bits / 4 + 40) * $Size", scalar = "50 * $Size")
public class DespreadCck {
  final int size;

  /** The symbols' count, made a whole number of any vector. */
  final int stride;

  /** Chip by chip, real then imaginary, each for all symbols. */
  final float[] chips;

  /** The phases of each case that is tried, as {@link Cck#phases} gives them. */
  final int[] cases;

  /**
   * For each case, the conjugates of its first four chips less φ4, as real and imaginary part in
   * turn.
   */
  final float[] patterns;

  /** For each symbol, the number of its best case. */
  final float[] best;

  /** At 5.5 Mbit/s, φ4 is 0 or 180°, so both sums must lie on one axis. */
  final boolean oneAxis;

  public DespreadCck(@Parameter(name = "Size") int size, @Parameter(name = "Bits") int bits) {
    this.size = Require.positive("Size", size);
    oneAxis = Cck.bits(bits) == 4;
    stride = (size + 15) / 16 * 16;
    chips = new float[2 * Cck.CHIPS * stride];
    best = new float[stride];
    cases =
        IntStream.range(0, 1 << (bits - 2))
            .map(word -> Cck.phases(bits, word) & ~3)
            .distinct()
            .toArray();
    patterns = new float[8 * cases.length];
    for (int k = 0; k < 4 * cases.length; k++) {
      int quarters = -Cck.chip(cases[k / 4], k % 4);
      patterns[2 * k] = Quadrants.real(quarters);
      patterns[2 * k + 1] = Quadrants.imag(quarters);
    }
  }

  public final void run(
      @In(name = "X", size = "16 * $Size") float[] x,
      @Out(name = "Z", size = "2 * $Size") float[] z,
      @Out(name = "Words", type = "T_UInt8", size = "$Size") byte[] words) {
    for (int chip = 0; chip < Cck.CHIPS; chip++) {
      // With the last two chips negated, the second half has the pattern of the first.
      float sign = chip >= 6 ? -1 : 1;
      for (int n = 0; n < size; n++) {
        chips[2 * chip * stride + n] = sign * x[n * Cck.CHIPS + chip];
        chips[(2 * chip + 1) * stride + n] = sign * x[(size + n) * Cck.CHIPS + chip];
      }
    }
    search();
    for (int n = 0; n < size; n++) {
      finish(n, (int) best[n], z, words);
    }
  }

  void search() {
    for (int n = 0; n < size; n++) {
      float most = -1;
      best[n] = 0;
      for (int tried = 0; tried < cases.length; tried++) {
        float a = Math.abs(sum(n, tried, 0, false));
        float b = Math.abs(sum(n, tried, 0, true));
        float c = Math.abs(sum(n, tried, 1, false));
        float d = Math.abs(sum(n, tried, 1, true));
        float fit = oneAxis ? Math.max(a + c, b + d) : Math.max(a, b) + Math.max(c, d);
        if (fit > most) {
          most = fit;
          best[n] = tried;
        }
      }
    }
  }

  private float sum(int n, int tried, int half, boolean imaginary) {
    float sum = 0;
    for (int k = 0; k < 4; k++) {
      float a = chips[2 * (4 * half + k) * stride + n];
      float b = chips[(2 * (4 * half + k) + 1) * stride + n];
      float cos = patterns[8 * tried + 2 * k];
      float sin = patterns[8 * tried + 2 * k + 1];
      sum += imaginary ? a * sin + b * cos : a * cos - b * sin;
    }
    return sum;
  }

  private void finish(int n, int found, float[] z, byte[] words) {
    float a = sum(n, found, 0, false);
    float b = sum(n, found, 0, true);
    float c = sum(n, found, 1, false);
    float d = sum(n, found, 1, true);
    int phi4 =
        oneAxis
            ? Quadrants.nearest(a * c + b * d, 0, true)
            : (Quadrants.nearest(a, b, false) - Quadrants.nearest(c, d, false)) & 3;
    z[n] = (a * Quadrants.real(phi4) + b * Quadrants.imag(phi4) + c) / Cck.CHIPS;
    z[size + n] = (b * Quadrants.real(phi4) - a * Quadrants.imag(phi4) + d) / Cck.CHIPS;
    words[n] = (byte) (oneAxis ? 2 * found + phi4 / 2 : cases[found] + phi4);
  }
}
