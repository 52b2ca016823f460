package vrec.radio.fec;

import java.util.stream.IntStream;
import java.util.List;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/** {@link Viterbi} on the Vector API, with the same results to the bit. */
public final class VectorViterbi extends Viterbi {
  private static final VectorSpecies<Short> SHORTS = ShortVector.SPECIES_PREFERRED.length() > 32 ? ShortVector.SPECIES_512 : ShortVector.SPECIES_PREFERRED;
  private static final int LANES = SHORTS.length();
  private static final int STEPS_WITHIN_VECTOR = Integer.numberOfTrailingZeros(LANES);

  /** For each step whose partners lie in one vector, the shuffle that swaps them. */
  private static final List<VectorShuffle<Short>> PARTNERS = IntStream.range(0, STEPS_WITHIN_VECTOR).mapToObj(step -> VectorShuffle.fromOp(SHORTS, lane -> lane ^ (1 << step))).toList();

  private static final VectorShuffle<Short> FIRST_LANE = VectorShuffle.fromOp(SHORTS, lane -> 0);

  private final short[] states = new short[STATES];

  public VectorViterbi(int max, int expected, int first, int second) {
    super(max, expected, first, second);
    for (int state = 0; state < STATES; state++) {
      states[state] = (short) state;
    }
  }

  @Override
  void advance(byte[] soft, int at, int from, int to) {
    advanceInRegisters(soft, at, from, to);
  }

  private static ShortVector load(short[] array, int at) { return ShortVector.fromArray(SHORTS, array, at); }

  private void advanceInRegisters(byte[] soft, int at, int from, int to) {
    ShortVector low = load(history, from * STATES);
    ShortVector high = load(history, from * STATES + LANES);
    for (int group = from; group < to; group++) {
      int pair = at + 2 * STEPS * group;
      short even = (short) evenOut(soft, pair);
      low = low.and((short) ~ORIGIN);
      ShortVector zero = low.rearrange(FIRST_LANE);
      low = low.add(load(states, 0).add(even)).sub(zero);
      high = high.and((short) ~ORIGIN).add(load(states, LANES).add(even)).sub(zero);
      for (int step = 0; step < STEPS - 1; step++, pair += 2) {
        short first = weights[soft[pair] & 0xFF];
        short second = weights[soft[pair + 1] & 0xFF];
        int sign = 2 * step * STATES;
        ShortVector stayLow = load(signs, sign).mul(first).add(load(signs, sign + STATES).mul(second));
        ShortVector stayHigh = load(signs, sign + LANES).mul(first).add(load(signs, sign + STATES + LANES).mul(second));
        VectorShuffle<Short> partners = PARTNERS.get(step);
        low = low.add(stayLow).min(low.rearrange(partners).sub(stayLow));
        high = high.add(stayHigh).min(high.rearrange(partners).sub(stayHigh));
      }
      ShortVector stay = load(signs, 10 * STATES).mul(weights[soft[pair] & 0xFF]).add(load(signs, 11 * STATES).mul(weights[soft[pair + 1] & 0xFF]));
      ShortVector next = low.add(stay).min(high.sub(stay));
      high = high.add(stay).min(low.sub(stay));
      low = next;
      low.intoArray(history, (group + 1) * STATES);
      high.intoArray(history, (group + 1) * STATES + LANES);
    }
  }
}
