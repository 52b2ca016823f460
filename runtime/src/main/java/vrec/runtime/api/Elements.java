package vrec.runtime.api;

import java.lang.reflect.Array;
import java.util.Arrays;

/** Whole-array operations that are the same for every element type. */
public final class Elements {
  private Elements() {}

  /** Repeats {@code values} until {@code target} is full, and returns the target. */
  public static <T> T fill(T target, Object values) {
    int size = Array.getLength(target);
    int done = Math.min(size, Array.getLength(values));
    System.arraycopy(values, 0, target, 0, done);
    while (done < size) {
      int more = Math.min(done, size - done);
      System.arraycopy(target, 0, target, done, more);
      done += more;
    }
    return target;
  }

  public static void copy(Object source, Object target) {
    System.arraycopy(source, 0, target, 0, Array.getLength(target));
  }

  /** Sets the elements from {@code from} on to zero. */
  public static void clear(Object array, int from) {
    if (array instanceof int[] ints) {
      Arrays.fill(ints, from, ints.length, 0);
    } else if (array instanceof float[] floats) {
      Arrays.fill(floats, from, floats.length, 0);
    } else if (array instanceof long[] longs) {
      Arrays.fill(longs, from, longs.length, 0);
    } else if (array instanceof short[] shorts) {
      Arrays.fill(shorts, from, shorts.length, (short) 0);
    } else {
      byte[] bytes = (byte[]) array;
      Arrays.fill(bytes, from, bytes.length, (byte) 0);
    }
  }
}
