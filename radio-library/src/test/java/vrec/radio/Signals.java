package vrec.radio;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Complex test signals in the library's layout, worked out in double precision. */
public final class Signals {
  static final float[] BARKER = {1, -1, 1, 1, -1, 1, 1, 1, -1, -1, -1};

  private Signals() {}

  public record Complex(double re, double im) {
    public static final Complex ZERO = new Complex(0, 0);

    public static Complex polar(double size, double angle) {
      return new Complex(size * Math.cos(angle), size * Math.sin(angle));
    }

    public Complex plus(Complex other) {
      return new Complex(re + other.re, im + other.im);
    }

    public Complex times(Complex other) {
      return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    public Complex times(double factor) {
      return new Complex(re * factor, im * factor);
    }

    public Complex conj() {
      return new Complex(re, -im);
    }

    public double abs() {
      return Math.hypot(re, im);
    }
  }

  public static float[] vector(int size, IntFunction<Complex> element) {
    float[] vector = new float[2 * size];
    for (int k = 0; k < size; k++) {
      Complex value = element.apply(k);
      vector[k] = (float) value.re();
      vector[size + k] = (float) value.im();
    }
    return vector;
  }

  /** Zero outside the vector. */
  public static Complex at(float[] vector, int index) {
    return index < 0 || index >= vector.length / 2
        ? Complex.ZERO
        : new Complex(vector[index], vector[vector.length / 2 + index]);
  }

  public static Complex sum(int count, IntFunction<Complex> term) {
    return IntStream.range(0, count).mapToObj(term).reduce(Complex.ZERO, Complex::plus);
  }

  public static float[] noise(int floats) {
    Random random = new Random(floats);
    float[] values = new float[floats];
    for (int k = 0; k < floats; k++) {
      values[k] = (float) random.nextGaussian();
    }
    return values;
  }

  public static byte[] bits(String digits) {
    String plain = digits.replace(" ", "");
    return bytes(plain.length(), k -> plain.charAt(k) - '0');
  }

  public static byte[] bytes(int count, IntUnaryOperator value) {
    byte[] bytes = new byte[count];
    for (int k = 0; k < count; k++) {
      bytes[k] = (byte) value.applyAsInt(k);
    }
    return bytes;
  }

  public static byte[] randomBits(int count) {
    Random random = new Random(count);
    return bytes(count, k -> random.nextInt(2));
  }

  /** What a call writes into a new array of that size. */
  public static float[] floatsOf(int size, Consumer<float[]> call) {
    float[] result = new float[size];
    Arrays.fill(result, Float.NaN);
    call.accept(result);
    return result;
  }

  public static byte[] bytesOf(int size, Consumer<byte[]> call) {
    byte[] result = bytes(size, k -> 0x55);
    call.accept(result);
    return result;
  }
}
