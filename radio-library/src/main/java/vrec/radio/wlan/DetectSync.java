package vrec.radio.wlan;

import java.util.Arrays;
import vrec.radio.dsp.Angles;
import vrec.runtime.api.Active;
import vrec.runtime.api.In;
import vrec.runtime.api.Out;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.ReadWrite;
import vrec.runtime.api.Work;

/**
 * Looks for SYNC in X, the Barker correlation of 24 symbols from Position on: at the strongest of
 * the 22 sample phases, the bits must descramble to all ones or all zeros. That tells a preamble
 * from a payload, so the search can run through other frames. On a find it gives the first symbol's
 * position At, and ends the loop; it also ends it, and sets End, when the input has ended.
 */
@Primitive(summary = "Detects the SYNC field of an 802.11b preamble, at any level.")
@Work(vector = "1600", scalar = "500")
public class DetectSync {
  static final int SYMBOLS = 24;
  static final int SIZE = SYMBOLS * Dsss.SYMBOL;

  /** How many times the mean power the strongest phase must have. Noise reaches about 1.6. */
  private static final float LEAST_PEAK = 1.8f;

  /** The power at each phase, with room for a whole number of any vector. */
  final float[] powers = new float[32];

  private final BpskSymbols symbols = new BpskSymbols(SYMBOLS);

  public DetectSync() {}

  public final void run(
      @In(name = "X", size = "2 * 528") float[] x,
      @In(name = "Valid") int[] valid,
      @Out(name = "At") long[] start,
      @ReadWrite(name = "Position") long[] position,
      @Active(name = "VRE_DO_WHILE") boolean[] stop,
      @Active(name = "End") boolean[] end) {
    fold(x);
    int peak = 0;
    float total = 0;
    for (int phase = 0; phase < Dsss.SYMBOL; phase++) {
      total += powers[phase];
      peak = powers[phase] > powers[peak] ? phase : peak;
    }
    boolean found = powers[peak] * Dsss.SYMBOL > LEAST_PEAK * total && isSync(x, peak);
    start[0] = position[0] + peak;
    position[0] += SIZE;
    end[0] = !found && valid[0] < SIZE;
    stop[0] = found || end[0];
  }

  void fold(float[] x) {
    Arrays.fill(powers, 0);
    for (int at = 0; at < SIZE; at += Dsss.SYMBOL) {
      for (int phase = 0; phase < Dsss.SYMBOL; phase++) {
        powers[phase] +=
            x[at + phase] * x[at + phase] + x[SIZE + at + phase] * x[SIZE + at + phase];
      }
    }
  }

  private boolean isSync(float[] x, int phase) {
    for (int n = 0; n < SYMBOLS; n++) {
      symbols.real[n] = x[phase + n * Dsss.SYMBOL];
      symbols.imag[n] = x[SIZE + phase + n * Dsss.SYMBOL];
    }
    double turn = symbols.turn(1);
    double cos = Angles.cos(turn);
    double sin = Angles.sin(turn);
    int bits = 0;
    for (int n = 1; n < SYMBOLS; n++) {
      double a = symbols.real[n] * symbols.real[n - 1] + symbols.imag[n] * symbols.imag[n - 1];
      double b = symbols.imag[n] * symbols.real[n - 1] - symbols.real[n] * symbols.imag[n - 1];
      bits = 2 * bits + (int) (Double.doubleToRawLongBits(a * cos + b * sin) >>> 63);
    }
    return isUniform(bits ^ bits >> 4 ^ bits >> 7) && !isUniform(bits);
  }

  private static boolean isUniform(int bits) {
    return ((bits + 1) & 0xFFFF) <= 1;
  }
}
