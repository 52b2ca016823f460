package vrec.radio.fec;

import java.util.Arrays;
import vrec.radio.dsp.Require;
import vrec.runtime.api.In;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.ReadOnly;
import vrec.runtime.api.ReadWrite;
import vrec.runtime.api.RunFailure;
import vrec.runtime.api.Work;

/**
 * Decodes Count bits of {@link ConvolutionalEncode}'s code, which starts and ends in the zero
 * state, from twice as many soft bits in Soft, into the packed bytes of Bits. Soft bits are clipped
 * to ±28.
 *
 * <p>A state is the last six inputs, and a new input takes the place of the oldest, so each step
 * only pairs states that differ in one bit, and six steps bring the numbering round again. The low
 * six bits of a state's 16-bit cost hold the state that its path was in six steps ago. Taking the
 * smaller cost so carries the decision along for nothing, and tracing back takes six bits at a
 * time.
 */
@Primitive(summary = "Soft-decision Viterbi decoder for a K = 7, rate 1/2 code.")
@Work(vector = "330 * $Expected", scalar = "2 * $Expected + 100", worst = "$Max / $Expected")
public class Viterbi {
  /**
   * Two states differ by at most 12 soft bits and six steps add 6, so 18 × 64 × this must fit in a
   * short.
   */
  static final int MAX_SOFT = 28;

  static final int STATES = 64;
  static final int STEPS = 6;
  static final int ORIGIN = STATES - 1;

  /** Each soft bit, clipped and times 32: a path gains that much or loses it, 64 apart. */
  static final short[] WEIGHTS = new short[256];

  static {
    for (int soft = 0; soft < WEIGHTS.length; soft++) {
      WEIGHTS[soft] = (short) (32 * Math.max(-MAX_SOFT, Math.min(MAX_SOFT, (byte) soft)));
    }
  }

  /**
   * For each step of a group and each generator, +1 where staying in the same place sends a 0, else
   * -1. Coming from the partner sends the opposite.
   */
  final short[] signs = new short[2 * STEPS * STATES];

  /** The costs at the start, and after each group of six steps. */
  final short[] history;

  private final int max;
  private final byte[] firstGroup = new byte[2 * STEPS];
  private final byte[] path;
  private final short[] costs = new short[STATES];

  public Viterbi(
      @Parameter(name = "Max") int max,
      @Parameter(name = "Expected", value = "$Max") int expected,
      @Parameter(name = "G0", value = "0x5B") int first,
      @Parameter(name = "G1", value = "0x79") int second) {
    this.max = Require.positive("Max", max);
    Require.within("Expected", expected, 1, max);
    Require.that(
        (first & second & 0x41) == 0x41 && (first | second) >>> 7 == 0,
        "G0 and G1 must have seven bits, with the first and the last set");
    for (int k = 0; k < signs.length; k++) {
      int step = k / (2 * STATES);
      int inputs = 0;
      for (int delay = 0; delay <= STEPS; delay++) {
        inputs |= ((k % STATES >> Math.floorMod(step - delay, STEPS)) & 1) << (STEPS - delay);
      }
      signs[k] =
          (short) (1 - 2 * (Integer.bitCount(inputs & (k / STATES % 2 == 0 ? first : second)) & 1));
    }
    path = new byte[(max + STEPS - 1) / STEPS];
    history = new short[STATES * (path.length + 1)];
    Arrays.fill(history, 1, STATES, (short) (12 * MAX_SOFT * STATES));
  }

  public final void run(
      @In(name = "Count") int[] count,
      @ReadOnly(name = "Soft", size = "2 * $Max") byte[] soft,
      @ReadWrite(name = "Bits", type = "T_UInt8", size = "ceil($Max / 8)") byte[] bits) {
    if (count[0] > max) {
      throw new RunFailure("Count is " + count[0] + ", but Max is " + max);
    }
    if (count[0] <= 0) {
      return;
    }
    // Certain zeros in front make the length a whole number of groups.
    int groups = (count[0] + STEPS - 1) / STEPS;
    int padding = groups * STEPS - count[0];
    Arrays.fill(firstGroup, (byte) -MAX_SOFT);
    System.arraycopy(soft, 0, firstGroup, 2 * padding, 2 * (STEPS - padding));
    advance(firstGroup, 0, 0, 1);
    advance(soft, -2 * padding, 1, groups);
    traceBack(groups);
    pack(groups, padding, bits);
  }

  /**
   * Computes the costs after the groups from {@code from} up to {@code to}. Group 0 would have its
   * soft bits at {@code at}.
   */
  void advance(byte[] soft, int at, int from, int to) {
    for (int group = from; group < to; group++) {
      int base = group * STATES;
      for (int state = 0; state < STATES; state++) {
        costs[state] =
            (short)
                ((history[base + state] & ~ORIGIN)
                    - (history[base] & ~ORIGIN)
                    + state
                    + evenOut(soft, at + 2 * STEPS * group));
      }
      for (int step = 0; step < STEPS; step++) {
        int pair = at + 2 * (STEPS * group + step);
        step(step, WEIGHTS[soft[pair] & 0xFF], WEIGHTS[soft[pair + 1] & 0xFF]);
      }
      System.arraycopy(costs, 0, history, base + STATES, STATES);
    }
  }

  /** What must be added to every cost for a group's weights to leave the low six bits alone. */
  final int evenOut(byte[] soft, int at) {
    int sum = 0;
    for (int k = 0; k < 2 * STEPS; k++) {
      sum += WEIGHTS[soft[at + k] & 0xFF];
    }
    return sum & 32;
  }

  private void step(int step, int first, int second) {
    int bit = 1 << step;
    for (int pair = 0; pair < STATES / 2; pair++) {
      int low = 2 * pair - (pair & (bit - 1));
      int stay =
          first * signs[2 * step * STATES + low] + second * signs[(2 * step + 1) * STATES + low];
      int lowCost = costs[low];
      int highCost = costs[low + bit];
      costs[low] = (short) Math.min(lowCost + stay, highCost - stay);
      costs[low + bit] = (short) Math.min(highCost + stay, lowCost - stay);
    }
  }

  /**
   * Each step back waits for memory, so the four quarters are first traced side by side, each from
   * a guess. The true path soon meets such a path, and from there on the two are the same.
   */
  private void traceBack(int groups) {
    int quarter = groups / 4;
    guessPaths(quarter);
    int state = 0;
    for (int group = groups - 1; group >= 0; group--) {
      if (group < 4 * quarter && path[group] == state) {
        group -= group % quarter;
        state = path[group];
      }
      state = stepBack(group, state);
    }
  }

  private void guessPaths(int quarter) {
    int first = 0;
    int second = 0;
    int third = 0;
    int fourth = 0;
    for (int group = quarter - 1; group >= 0; group--) {
      first = stepBack(group, first);
      second = stepBack(quarter + group, second);
      third = stepBack(2 * quarter + group, third);
      fourth = stepBack(3 * quarter + group, fourth);
    }
  }

  /** Notes the path's state after a group, and returns its state before. */
  private int stepBack(int group, int state) {
    path[group] = (byte) state;
    return history[(group + 1) * STATES + state] & ORIGIN;
  }

  private void pack(int groups, int padding, byte[] bits) {
    int held = path[0] >> padding;
    int count = STEPS - padding;
    int done = 0;
    for (int group = 1; group < groups; group++) {
      held |= path[group] << count;
      count += STEPS;
      // Written each time, and kept only once it is full, so that there is no branch.
      bits[done] = (byte) held;
      done += count >> 3;
      held >>= count & 8;
      count &= 7;
    }
    if (count > 0) {
      bits[done] = (byte) held;
    }
  }
}
