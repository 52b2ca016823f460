package vrec.runtime.api;

import java.lang.reflect.Array;
import java.util.Optional;

/** The element types of the language, and the Java arrays that hold them. */
public enum DataType {
  UINT8("T_UInt8", byte.class, 8, false),
  UINT16("T_UInt16", short.class, 16, false),
  UINT32("T_UInt32", int.class, 32, false),
  SINT8("T_SInt8", byte.class, 8, true),
  SINT16("T_SInt16", short.class, 16, true),
  SINT32("T_SInt32", int.class, 32, true),
  SINT64("T_SInt64", long.class, 64, true),
  FLOAT32("T_Float32", float.class, 32, true),
  /** 0 or 1, one to a byte. */
  BIT("T_Bit", byte.class, 1, false),
  /** The bytes of a text in UTF-8. */
  STRING("T_String", byte.class, 8, false),
  /** Order alone, without data. */
  TRIGGER("T_Trigger", byte.class, 0, false);

  private final String keyword;
  private final Class<?> element;
  private final int bits;
  private final boolean signed;

  DataType(String keyword, Class<?> element, int bits, boolean signed) {
    this.keyword = keyword;
    this.element = element;
    this.bits = bits;
    this.signed = signed;
  }

  /** The type that a model writes so, in any letter case. */
  public static Optional<DataType> named(String keyword) {
    for (DataType type : values()) {
      if (type.keyword.equalsIgnoreCase(keyword)) {
        return Optional.of(type);
      }
    }
    return Optional.empty();
  }

  public String keyword() {
    return keyword;
  }

  public Class<?> element() {
    return element;
  }

  public int sizeBytes() {
    return (bits + 7) / 8;
  }

  public boolean isInteger() {
    return this != FLOAT32 && this != STRING && this != TRIGGER;
  }

  public long min() {
    return signed ? -1L << (bits - 1) : 0;
  }

  public long max() {
    return signed ? ~min() : (1L << bits) - 1;
  }

  public Object newArray(int size) {
    return Array.newInstance(element, size);
  }

  /** An element as a whole number, with this type's sign. */
  public long get(Object array, int index) {
    long value;
    if (array instanceof int[] ints) {
      value = ints[index];
    } else if (array instanceof long[] longs) {
      value = longs[index];
    } else if (array instanceof short[] shorts) {
      value = shorts[index];
    } else if (array instanceof byte[] bytes) {
      value = bytes[index];
    } else {
      value = (long) ((float[]) array)[index];
    }
    return signed ? value : value & max();
  }

  /** Stores a whole number, wrapped to this type. */
  public void set(Object array, int index, long value) {
    if (array instanceof int[] ints) {
      ints[index] = (int) value;
    } else if (array instanceof long[] longs) {
      longs[index] = value;
    } else if (array instanceof short[] shorts) {
      shorts[index] = (short) value;
    } else if (array instanceof byte[] bytes) {
      bytes[index] = (byte) (this == BIT ? value & 1 : value);
    } else {
      ((float[]) array)[index] = (float) value;
    }
  }

  /**
   * Reads an array from numbers with single spaces between them, given in pieces that are joined.
   */
  public Object parse(String... pieces) {
    String[] numbers = String.join("", pieces).split(" ", -1);
    Object array = newArray(numbers.length);
    for (int k = 0; k < numbers.length; k++) {
      if (array instanceof float[] floats) {
        floats[k] = Float.parseFloat(numbers[k]);
      } else {
        set(array, k, Long.parseLong(numbers[k]));
      }
    }
    return array;
  }
}
