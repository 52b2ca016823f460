package vrec.radio.fec;

import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;
import org.jspecify.annotations.Nullable;

/**
 * {@link Viterbi} on the Vector API, with the same results to the bit.
 *
 * <p>The casts do what {@link Simd#exact} does. They are written out because the JIT compiler stops
 * inlining helpers in a method with this many vector operations.
 */
public final class VectorViterbi extends Viterbi {
  private static final VectorSpecies<Short> SHORTS =
      ShortVector.SPECIES_PREFERRED.length() > 32
          ? ShortVector.SPECIES_512
          : ShortVector.SPECIES_PREFERRED;
  private static final Class<? extends ShortVector> EXACT =
      SHORTS.vectorType().asSubclass(ShortVector.class);
  private static final int LANES = SHORTS.length();
  private static final int STEPS_WITHIN_VECTOR = Integer.numberOfTrailingZeros(LANES);

  /**
   * The JIT compiler counts calls, so many short ones get a kernel compiled within the first frame.
   */
  private static final int GROUPS_PER_CALL = 32;

  private static final VectorShuffle<Short> FIRST_LANE =
      VectorShuffle.fromValues(SHORTS, new int[LANES]);
  private static final ShortVector ZERO = ShortVector.zero(SHORTS);

  /** For each step whose partners lie in one vector, the shuffle that swaps them. */
  private final Swap[] partners = new Swap[STEPS_WITHIN_VECTOR];

  /** Lets shuffles stand in an array; asking a list would be a call in the inner loop. */
  private record Swap(VectorShuffle<Short> shuffle) {}

  private final short[] states = new short[STATES];
  private final @Nullable VectorTrellis256 fourVectors =
      LANES == VectorTrellis256.LANES ? new VectorTrellis256(signs, history, states) : null;

  public VectorViterbi(int max, int expected, int first, int second) {
    super(max, expected, first, second);
    for (int state = 0; state < STATES; state++) {
      states[state] = (short) state;
    }
    for (int step = 0; step < STEPS_WITHIN_VECTOR; step++) {
      int bit = 1 << step;
      partners[step] = new Swap(VectorShuffle.fromOp(SHORTS, lane -> lane ^ bit));
    }
  }

  @Override
  void advance(byte[] soft, int at, int from, int to) {
    for (int group = from; group < to; group += GROUPS_PER_CALL) {
      int end = Math.min(to, group + GROUPS_PER_CALL);
      if (2 * LANES == STATES) {
        advanceInRegisters(soft, at, group, end);
      } else if (fourVectors != null) {
        fourVectors.advance(soft, at, group, end);
      } else {
        advanceInMemory(soft, at, group, end);
      }
    }
  }

  /** Where two vectors hold all states. */
  private void advanceInRegisters(byte[] soft, int at, int from, int to) {
    ShortVector low = ShortVector.fromArray(SHORTS, history, from * STATES);
    ShortVector high = ShortVector.fromArray(SHORTS, history, from * STATES + LANES);
    for (int group = from; group < to; group++) {
      int pair = at + 2 * STEPS * group;
      // As evenOut, but a call here would spill every vector register.
      int sum =
          WEIGHTS[soft[pair + 2 * STEPS - 2] & 0xFF] + WEIGHTS[soft[pair + 2 * STEPS - 1] & 0xFF];
      ShortVector cleared = EXACT.cast(low).and((short) ~ORIGIN);
      ShortVector zero = cleared.rearrange(FIRST_LANE);
      low = cleared.add(EXACT.cast(ShortVector.fromArray(SHORTS, states, 0))).sub(zero);
      high =
          EXACT
              .cast(high)
              .and((short) ~ORIGIN)
              .add(EXACT.cast(ShortVector.fromArray(SHORTS, states, LANES)))
              .sub(zero);
      for (int step = 0, sign = 0; step < STEPS - 1; step++, pair += 2, sign += 2 * STATES) {
        sum += WEIGHTS[soft[pair] & 0xFF] + WEIGHTS[soft[pair + 1] & 0xFF];
        ShortVector first = ZERO.broadcast(WEIGHTS[soft[pair] & 0xFF]);
        ShortVector second = ZERO.broadcast(WEIGHTS[soft[pair + 1] & 0xFF]);
        ShortVector stayLow =
            first
                .mul(EXACT.cast(ShortVector.fromArray(SHORTS, signs, sign)))
                .add(second.mul(EXACT.cast(ShortVector.fromArray(SHORTS, signs, sign + STATES))));
        ShortVector stayHigh =
            first
                .mul(EXACT.cast(ShortVector.fromArray(SHORTS, signs, sign + LANES)))
                .add(
                    second.mul(
                        EXACT.cast(ShortVector.fromArray(SHORTS, signs, sign + STATES + LANES))));
        VectorShuffle<Short> swap = partners[step].shuffle;
        low = EXACT.cast(low).add(stayLow).min(EXACT.cast(low).rearrange(swap).sub(stayLow));
        high = EXACT.cast(high).add(stayHigh).min(EXACT.cast(high).rearrange(swap).sub(stayHigh));
      }
      ShortVector stay =
          EXACT
              .cast(ShortVector.fromArray(SHORTS, signs, 2 * (STEPS - 1) * STATES))
              .mul(WEIGHTS[soft[pair] & 0xFF])
              .add(
                  EXACT
                      .cast(ShortVector.fromArray(SHORTS, signs, (2 * STEPS - 1) * STATES))
                      .mul(WEIGHTS[soft[pair + 1] & 0xFF]));
      ShortVector even = ZERO.broadcast((short) (sum & 32));
      ShortVector plus = even.add(stay);
      ShortVector minus = even.sub(stay);
      ShortVector next = EXACT.cast(low).add(plus).min(EXACT.cast(high).add(minus));
      high = EXACT.cast(high).add(plus).min(EXACT.cast(low).add(minus));
      low = next;
      EXACT.cast(low).intoArray(history, (group + 1) * STATES);
      EXACT.cast(high).intoArray(history, (group + 1) * STATES + LANES);
    }
  }

  /** With 128 bits or fewer, a group works in its own place in the history. */
  private void advanceInMemory(byte[] soft, int at, int from, int to) {
    for (int group = from; group < to; group++) {
      int pair = at + 2 * STEPS * group;
      int costs = (group + 1) * STATES;
      begin(costs, (short) (evenOut(soft, pair) - (history[costs - STATES] & ~ORIGIN)));
      stepWithin(soft, pair, costs);
      stepAcross(soft, pair, costs);
    }
  }

  private void begin(int costs, short offset) {
    for (int state = 0; state < STATES; state += LANES) {
      load(history, costs - STATES + state)
          .and((short) ~ORIGIN)
          .add(load(states, state).add(offset))
          .intoArray(history, costs + state);
    }
  }

  private void stepWithin(byte[] soft, int pair, int costs) {
    for (int step = 0; step < STEPS_WITHIN_VECTOR; step++) {
      VectorShuffle<Short> swap = partners[step].shuffle;
      ShortVector first = ZERO.broadcast(WEIGHTS[soft[pair + 2 * step] & 0xFF]);
      ShortVector second = ZERO.broadcast(WEIGHTS[soft[pair + 2 * step + 1] & 0xFF]);
      for (int state = 0; state < STATES; state += LANES) {
        ShortVector own = load(history, costs + state);
        ShortVector stay = stay(first, second, 2 * step * STATES + state);
        own.add(stay).min(own.rearrange(swap).sub(stay)).intoArray(history, costs + state);
      }
    }
  }

  private void stepAcross(byte[] soft, int pair, int costs) {
    for (int step = STEPS_WITHIN_VECTOR; step < STEPS; step++) {
      ShortVector first = ZERO.broadcast(WEIGHTS[soft[pair + 2 * step] & 0xFF]);
      ShortVector second = ZERO.broadcast(WEIGHTS[soft[pair + 2 * step + 1] & 0xFF]);
      for (int k = 0; k < STATES / 2; k += LANES) {
        int state = 2 * k - (k & ((1 << step) - 1));
        ShortVector low = load(history, costs + state);
        ShortVector high = load(history, costs + state + (1 << step));
        ShortVector stay = stay(first, second, 2 * step * STATES + state);
        low.add(stay).min(high.sub(stay)).intoArray(history, costs + state);
        high.add(stay).min(low.sub(stay)).intoArray(history, costs + state + (1 << step));
      }
    }
  }

  /**
   * What it costs the states whose signs are {@code at} to be reached from their own place; from
   * their partners' it is the opposite.
   */
  private ShortVector stay(ShortVector first, ShortVector second, int at) {
    return load(signs, at).mul(first).add(load(signs, at + STATES).mul(second));
  }

  private static ShortVector load(short[] array, int at) {
    return EXACT.cast(ShortVector.fromArray(SHORTS, array, at));
  }
}
