package vrec.radio.fec;

import static vrec.radio.fec.Viterbi.MAX_SOFT;
import static vrec.radio.fec.Viterbi.ORIGIN;
import static vrec.radio.fec.Viterbi.STATES;
import static vrec.radio.fec.Viterbi.STEPS;
import static vrec.radio.fec.Viterbi.WEIGHTS;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link Viterbi#advance} for 256-bit vectors, four of which keep all states in registers.
 *
 * <p>AVX2 takes five instructions to shuffle shorts and one to shuffle ints, so partners are
 * swapped as ints. Each loop works on the first vectors and passes the results to the back, rather
 * than spelling out all four: JDK 17 boxes the vectors of a method much longer than this one, and
 * it unrolls these loops anyway. The cost of staying is written out twice, because the launcher's
 * limits on inlining would leave a helper a call, with its vectors boxed. The masks on indices
 * change no value: they show the JIT compiler that it may fold the sums into addresses.
 */
final class VectorTrellis256 {
  static final int LANES = 16;

  private static final VectorSpecies<Short> SHORTS = ShortVector.SPECIES_256;
  private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_256;
  private static final Class<? extends ShortVector> EXACT =
      SHORTS.vectorType().asSubclass(ShortVector.class);
  private static final Class<? extends IntVector> EXACT_INTS =
      INTS.vectorType().asSubclass(IntVector.class);
  private static final ShortVector ZERO = ShortVector.zero(SHORTS);
  private static final ShortVector COST = ZERO.broadcast((short) ~ORIGIN);

  private static final VectorShuffle<Integer> ONE_APART = swap(1);
  private static final VectorShuffle<Integer> TWO_APART = swap(2);
  private static final VectorShuffle<Integer> FOUR_APART = swap(4);

  /**
   * Costs are kept in range by state 0's cost of a group earlier, so that no group waits for a lane
   * to come back from memory. Over two groups they lie from 24 soft bits below that cost to 7 above
   * it; setting it to 8 makes both ends fit in a short.
   */
  private static final int EARLIER_COST = 8 * MAX_SOFT * STATES;

  private final short[] signs;
  private final short[] history;
  private final short[] states;

  VectorTrellis256(short[] signs, short[] history, short[] states) {
    this.signs = signs;
    this.history = history;
    this.states = states;
  }

  private static VectorShuffle<Integer> swap(int ints) {
    return VectorShuffle.fromOp(INTS, lane -> lane ^ ints);
  }

  void advance(byte[] soft, int at, int from, int to) {
    // The loop below replaces it. A constant here, such as ZERO, would get all four boxed.
    ShortVector a = EXACT.cast(ShortVector.fromArray(SHORTS, history, 0));
    ShortVector b = a;
    ShortVector c = a;
    ShortVector d = a;
    for (int state = 0; state < STATES; state += LANES) {
      a = b;
      b = c;
      c = d;
      d = EXACT.cast(ShortVector.fromArray(SHORTS, history, from * STATES + state));
    }
    for (int group = from; group < to; group++) {
      int pair = at + 2 * STEPS * group;
      int costs = (group & 0xFFFFFF) * STATES;
      for (int state = 0; state < STATES; state += LANES) {
        ShortVector own = EXACT.cast(a);
        a = b;
        b = c;
        c = d;
        d = own.and(COST).add(EXACT.cast(ShortVector.fromArray(SHORTS, states, state)));
      }

      // As evenOut, but from the weights that the steps load anyway.
      int sum = 0;

      // The partners of four steps lie in one vector; those of the first are the halves of an int.
      for (int step = 0; step < 4; step++) {
        int sign = (step & 3) * 2 * STATES;
        short firstWeight = WEIGHTS[soft[pair + 2 * step] & 0xFF];
        short secondWeight = WEIGHTS[soft[pair + 2 * step + 1] & 0xFF];
        sum += firstWeight + secondWeight;
        ShortVector first = ZERO.broadcast(firstWeight);
        ShortVector second = ZERO.broadcast(secondWeight);
        VectorShuffle<Integer> swap = step == 1 ? ONE_APART : step == 2 ? TWO_APART : FOUR_APART;
        for (int state = 0; state < STATES; state += LANES) {
          ShortVector own = EXACT.cast(a);
          ShortVector stay =
              first
                  .mul(EXACT.cast(ShortVector.fromArray(SHORTS, signs, sign + state)))
                  .add(
                      second.mul(
                          EXACT.cast(ShortVector.fromArray(SHORTS, signs, sign + STATES + state))));
          IntVector ints = EXACT_INTS.cast(own.reinterpretAsInts());
          IntVector swapped =
              step == 0
                  ? ints.lanewise(VectorOperators.LSHL, Short.SIZE)
                      .or(ints.lanewise(VectorOperators.LSHR, Short.SIZE))
                  : ints.rearrange(swap);
          a = b;
          b = c;
          c = d;
          d =
              own.add(stay)
                  .min(EXACT.cast(EXACT_INTS.cast(swapped).reinterpretAsShorts()).sub(stay));
        }
      }

      // The last two pair a with b and c with d, and then the middle two change places.
      for (int step = 4; step < STEPS; step++) {
        int sign = step * 2 * STATES;
        int stateOfC = (STEPS - step) * LANES;
        short firstWeight = WEIGHTS[soft[pair + 2 * step] & 0xFF];
        short secondWeight = WEIGHTS[soft[pair + 2 * step + 1] & 0xFF];
        sum += firstWeight + secondWeight;
        ShortVector first = ZERO.broadcast(firstWeight);
        ShortVector second = ZERO.broadcast(secondWeight);
        for (int half = 0; half < 2; half++) {
          int state = half * stateOfC;
          ShortVector stay =
              first
                  .mul(EXACT.cast(ShortVector.fromArray(SHORTS, signs, sign + state)))
                  .add(
                      second.mul(
                          EXACT.cast(ShortVector.fromArray(SHORTS, signs, sign + STATES + state))));
          ShortVector low = EXACT.cast(a);
          ShortVector high = EXACT.cast(b);
          a = c;
          b = d;
          c = low.add(stay).min(high.sub(stay));
          d = high.add(stay).min(low.sub(stay));
        }
        ShortVector middle = b;
        b = c;
        c = middle;
      }

      ShortVector offset =
          ZERO.broadcast((short) ((sum & 32) + EARLIER_COST - (history[costs] & ~ORIGIN)));
      for (int state = 0; state < STATES; state += LANES) {
        ShortVector own = EXACT.cast(a).add(offset);
        own.intoArray(history, costs + STATES + state);
        a = b;
        b = c;
        c = d;
        d = own;
      }
    }
  }
}
