package vrec.radio.fec;

import java.nio.ByteOrder;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import java.lang.invoke.MethodHandles;
import vrec.radio.dsp.Simd;
import java.lang.invoke.VarHandle;
import jdk.incubator.vector.VectorOperators;

/** {@link Quantize} on the Vector API. Four soft bits are packed into each lane, which leaves a quarter of the moves for the transposition. */
public final class VectorQuantize extends Quantize {
  private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

  /** Adding this leaves a small number, rounded, in the low bits. JDK 17 has no fast conversion of a vector to integers. */
  private static final float ROUNDER = 0x1.8p23f;

  private static final int ROUNDER_BITS = Float.floatToRawIntBits(ROUNDER);

  private final int[] packed;

  public VectorQuantize(int size, float scale, int batch) {
    super(size, scale, batch);
    packed = new int[size / 4 * batch];
  }

  @Override
  void quantize(float[] x, byte[] z) {
    if (size % 4 != 0 || batch % Simd.LANES != 0) {
      super.quantize(x, z);
      return;
    }
    for (int vector = 0; vector < batch; vector += Simd.LANES) {
      pack(x, vector);
    }
    transpose(z);
  }

  private void pack(float[] x, int vector) {
    for (int word = 0; word < size / 4; word++) {
      IntVector bytes = Simd.all(0).reinterpretAsInts();
      for (int k = 3; k >= 0; k--) {
        FloatVector soft = Simd.load(x, (4 * word + k) * batch + vector);
        // As integers, floats above the rounder are ordered, and all others lie below it.
        IntVector rounded = soft.mul(scale).blend(0, soft.compare(VectorOperators.NE, soft)).add(ROUNDER).reinterpretAsInts();
        bytes = bytes.lanewise(VectorOperators.LSHL, 8).or(rounded.max(ROUNDER_BITS - Viterbi.MAX_SOFT).min(ROUNDER_BITS + Viterbi.MAX_SOFT).and(0xFF));
      }
      bytes.intoArray(packed, word * batch + vector);
    }
  }

  private void transpose(byte[] z) {
    for (int vector = 0; vector < batch; vector++) {
      for (int from = vector, to = vector * size; from < packed.length; from += batch, to += 4) {
        INTS.set(z, to, packed[from]);
      }
    }
  }
}
