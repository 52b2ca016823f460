package vrec.runtime.io;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Changes the sample rate by a polyphase, Kaiser-windowed sinc filter. Output sample 0 falls on
 * input sample 0, so times are kept. The band is flat up to 0.43 of the lower rate, and aliases
 * into it are 70 dB down.
 */
final class Resampler implements SampleSource {
  static final int MAX_RATIO = 256;
  private static final int MAX_PHASES = 1024;
  private static final int TAPS_AT_LOWER_RATE = 32;
  private static final double KAISER_BETA = 7;

  private final SampleSource source;
  private final SampleKernels kernels = SampleKernels.fastest();
  private final long inputStep;
  private final long outputStep;
  private final int phases;
  private final int tapCount;
  private final float[] taps;
  private final int capacity;
  private final float[] window;
  private int filled;
  private int start;

  /** The next output lies {@code fraction / outputStep} of a sample past the filter's centre. */
  private long fraction;

  /** How many of the window's last samples are zeros past the end of the input. */
  private long padding;

  Resampler(SampleSource source, double inputHz, double outputHz) {
    this.source = source;
    BigInteger input = BigInteger.valueOf(Math.round(inputHz * 1000));
    BigInteger output = BigInteger.valueOf(Math.round(outputHz * 1000));
    inputStep = input.divide(input.gcd(output)).longValue();
    outputStep = output.divide(input.gcd(output)).longValue();
    phases = (int) Math.min(outputStep, MAX_PHASES);
    double stretch = Math.max(1, inputHz / outputHz);
    tapCount = 16 * (int) Math.ceil(TAPS_AT_LOWER_RATE * stretch / 16);
    taps = new float[phases * tapCount];
    for (int k = 0; k < taps.length; k++) {
      int phase = k / tapCount;
      int offset = k % tapCount - centre();
      double time = offset - (double) phase / phases;
      double angle = Math.PI * time / stretch;
      double edge = 2 * time / tapCount;
      double taper =
          bessel(KAISER_BETA * Math.sqrt(Math.max(0, 1 - edge * edge))) / bessel(KAISER_BETA);
      taps[k] = (float) ((angle == 0 ? 1 : Math.sin(angle) / angle) * taper / stretch);
    }
    capacity = 2 * tapCount + 4096;
    window = new float[2 * capacity];
    filled = centre();
  }

  private int centre() {
    return tapCount / 2 - 1;
  }

  private static double bessel(double x) {
    double sum = 1;
    double term = 1;
    for (int k = 1; k < 24; k++) {
      term *= x * x / (4.0 * k * k);
      sum += term;
    }
    return sum;
  }

  @Override
  public int read(float[] samples, int realAt, int imagAt, int count) {
    int wholeStep = (int) (inputStep / outputStep);
    long fractionStep = inputStep % outputStep;
    double phasesPerStep = (double) phases / (double) outputStep;
    for (int k = 0; k < count; k++) {
      if (start + tapCount > filled) {
        refill(count - k);
      }
      if (start + centre() >= filled - padding) {
        return k;
      }
      int tapsAt = tapCount * (int) ((double) fraction * phasesPerStep);
      samples[realAt + k] = kernels.dot(taps, tapsAt, window, start, tapCount);
      samples[imagAt + k] = kernels.dot(taps, tapsAt, window, capacity + start, tapCount);
      start += wholeStep;
      fraction += fractionStep;
      if (fraction >= outputStep) {
        fraction -= outputStep;
        start++;
      }
    }
    return count;
  }

  /** Reads no more than that many outputs need, so that a live input is not waited for in vain. */
  private void refill(int outputs) {
    filled -= start;
    System.arraycopy(window, start, window, 0, filled);
    System.arraycopy(window, capacity + start, window, capacity, filled);
    start = 0;
    int end =
        (int)
            Math.min(
                capacity, tapCount + (outputs - 1.0) * (double) inputStep / (double) outputStep);
    int read = source.read(window, filled, capacity + filled, end - filled);
    Arrays.fill(window, filled + read, end, 0);
    Arrays.fill(window, capacity + filled + read, capacity + end, 0);
    padding += end - filled - read;
    filled = end;
  }
}
