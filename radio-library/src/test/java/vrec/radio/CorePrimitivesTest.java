package vrec.radio;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import vrec.radio.core.Accumulate;
import vrec.radio.core.Add;
import vrec.radio.core.Constant;
import vrec.radio.core.GetFlag;
import vrec.radio.core.Load;
import vrec.radio.core.Modulo;
import vrec.radio.core.Mult;
import vrec.radio.core.Read;
import vrec.radio.core.ReadBuffer;
import vrec.radio.core.SetFlag;
import vrec.radio.core.StopIf;
import vrec.radio.core.Store;
import vrec.radio.core.Sum;
import vrec.radio.core.Write;
import vrec.radio.core.WriteBuffer;
import vrec.runtime.api.DataType;
import vrec.runtime.api.ValueInput;

class CorePrimitivesTest {
  @Test
  void integersWrapInTheirOwnWidth() {
    byte[] bytes = new byte[2];
    new Add(DataType.UINT8, 2).run(new byte[] {(byte) 200, 1}, new byte[] {100, 2}, bytes, 0, 2);
    assertArrayEquals(new byte[] {44, 3}, bytes);
    new Add(DataType.BIT, 2).run(new byte[] {1, 1}, new byte[] {1, 0}, bytes, 0, 2);
    assertArrayEquals(new byte[] {0, 1}, bytes);
    short[] shorts = new short[1];
    new Mult(DataType.SINT16, 1).run(new short[] {300}, new short[] {-300}, shorts, 0, 1);
    assertEquals(-90000 + 65536, shorts[0]);
    new Sum(DataType.SINT16, 2).run(new short[] {30000, 30000}, shorts);
    assertEquals(60000 - 65536, shorts[0]);
  }

  @Test
  void aPieceTouchesOnlyItsOwnElements() {
    float[] floats = {9, 9, 9};
    new Mult(DataType.FLOAT32, 3)
        .run(new float[] {1, 1.5f, 2}, new float[] {2, 3, 4}, floats, 1, 2);
    assertArrayEquals(new float[] {9, 4.5f, 9}, floats);
    int[] ints = {9, 9, 9};
    new Add(DataType.SINT32, 3)
        .run(new int[] {1, 2, Integer.MAX_VALUE}, new int[] {1, 1, 1}, ints, 1, 3);
    assertArrayEquals(new int[] {9, 3, Integer.MIN_VALUE}, ints);
  }

  @Test
  void moduloIsNeverNegative() {
    int[] ints = new int[2];
    new Modulo(DataType.SINT32, 2, BigDecimal.TEN).run(new int[] {-1, 23}, ints, 0, 2);
    assertArrayEquals(new int[] {9, 3}, ints);
    new Modulo(DataType.UINT32, 2, BigDecimal.TEN).run(new int[] {-1, 23}, ints, 0, 2);
    assertArrayEquals(new int[] {(int) (4294967295L % 10), 3}, ints);
    float[] floats = new float[1];
    new Modulo(DataType.FLOAT32, 1, new BigDecimal("2.5")).run(new float[] {-1}, floats, 0, 1);
    assertEquals(1.5f, floats[0]);
    assertThrows(
        IllegalArgumentException.class,
        () -> new Modulo(DataType.SINT32, 1, new BigDecimal("2.5")));
    assertThrows(
        IllegalArgumentException.class, () -> new Modulo(DataType.SINT32, 1, BigDecimal.ZERO));
  }

  @Test
  void memoriesAreUsedFromTheirStart() {
    int[] memory = {1, 2, 3};
    int[] z = new int[2];
    new Accumulate(DataType.SINT32, 2, BigDecimal.TEN).run(new int[] {5, 6}, z, memory);
    assertArrayEquals(new int[] {15, 26}, z);
    new Store(DataType.SINT32, 1).run(new int[] {7}, memory);
    new Load(DataType.SINT32, 2).run(z, memory);
    assertArrayEquals(new int[] {7, 26}, z);
    assertEquals(3, memory[2]);
    new Constant(DataType.SINT32, 3, new int[] {4}).run(memory);
    assertArrayEquals(new int[] {4, 4, 4}, memory);
  }

  @Test
  void buffersWrapAsOftenAsNeeded() {
    int[] z = new int[5];
    new ReadBuffer(DataType.SINT32, 5).run(z, new int[] {1, 2, 3}, -1);
    assertArrayEquals(new int[] {3, 1, 2, 3, 1}, z);
    int[] ring = new int[3];
    new WriteBuffer(DataType.SINT32, 4).run(new int[] {1, 2, 3, 4}, ring, (1L << 40) + 1);
    assertArrayEquals(new int[] {2, 3, 4}, ring);
  }

  @Test
  void flags() {
    boolean[] flag = {false};
    new StopIf(DataType.UINT8, BigDecimal.valueOf(200)).run(new byte[] {(byte) 200}, flag);
    int[] z = {0};
    new GetFlag(DataType.SINT32).run(z, flag);
    assertEquals(1, z[0]);
    new StopIf(DataType.SINT8, BigDecimal.ZERO).run(new byte[] {(byte) 200}, flag);
    assertFalse(flag[0]);
    new SetFlag(DataType.FLOAT32).run(new float[] {0.25f}, flag);
    assertTrue(flag[0]);
  }

  @Test
  void readPadsWithZerosAndLooksAheadOnlyForEnd() {
    int[] lookAheads = {0};
    ValueInput oneValue =
        new ValueInput() {
          @Override
          public int read(Object values, int count) {
            ((int[]) values)[0] = 8;
            return 1;
          }

          @Override
          public boolean ended() {
            return ++lookAheads[0] > 0;
          }
        };
    int[] z = {5, 5};
    new Read(DataType.SINT32, 2).run(z, oneValue, null);
    assertEquals(0, lookAheads[0]);
    boolean[] end = {false};
    new Read(DataType.SINT32, 2).run(z, oneValue, end);
    assertTrue(end[0]);
    List<String> written = new ArrayList<>();
    new Write(DataType.SINT32, 2)
        .run(z, (values, count) -> written.add(count + Arrays.toString((int[]) values)));
    assertEquals(List.of("2[8, 0]"), written);
  }
}
