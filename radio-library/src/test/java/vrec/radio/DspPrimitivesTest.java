package vrec.radio;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static vrec.radio.Signals.BARKER;
import static vrec.radio.Signals.at;
import static vrec.radio.Signals.bits;
import static vrec.radio.Signals.bytesOf;
import static vrec.radio.Signals.floatsOf;
import static vrec.radio.Signals.noise;
import static vrec.radio.Signals.randomBits;
import static vrec.radio.Signals.sum;
import static vrec.radio.Signals.vector;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import vrec.radio.Signals.Complex;
import vrec.radio.dsp.AddPrefix;
import vrec.radio.dsp.Angles;
import vrec.radio.dsp.Autocorrelate;
import vrec.radio.dsp.Capture;
import vrec.radio.dsp.Correlate;
import vrec.radio.dsp.DelayTaps;
import vrec.radio.dsp.DemapQam;
import vrec.radio.dsp.DemodulateDpsk;
import vrec.radio.dsp.Derotate;
import vrec.radio.dsp.DesignEqualizer;
import vrec.radio.dsp.Despread;
import vrec.radio.dsp.Fft;
import vrec.radio.dsp.Fir;
import vrec.radio.dsp.Interpolate;
import vrec.radio.dsp.Limit;
import vrec.radio.dsp.MapQam;
import vrec.radio.dsp.MatchedFilter;
import vrec.radio.dsp.ModulateDpsk;
import vrec.radio.dsp.ReadCaptured;
import vrec.radio.dsp.ReadWindow;
import vrec.radio.dsp.RemoveDc;
import vrec.radio.dsp.RemovePrefix;
import vrec.radio.dsp.SlicePsk;
import vrec.radio.dsp.Spread;
import vrec.radio.dsp.TrackSymbols;
import vrec.radio.dsp.WriteIq;
import vrec.runtime.api.IqInput;
import vrec.runtime.api.IqOutput;

/** Each primitive against its defining formula, in double precision. */
class DspPrimitivesTest {
  private static final float CLOSE = 2e-4f;

  @Test
  void filtersAndCorrelators() {
    float[] x = noise(2 * 26);
    float[] taps = noise(2 * 5);
    assertArrayEquals(
        vector(7, n -> sum(5, k -> at(taps, k).times(at(x, 3 * n + k)))),
        floatsOf(14, z -> new Fir(7, 5, 3).run(x, taps, z)),
        CLOSE);
    assertArrayEquals(
        vector(21, n -> sum(5, k -> at(taps, k).conj().times(at(x, n + k)))),
        floatsOf(42, z -> new Correlate(21, 5).run(x, taps, z)),
        CLOSE);
    assertArrayEquals(
        vector(4, n -> sum(11, k -> at(x, n + 2 * k).times(BARKER[k]))),
        floatsOf(8, z -> new MatchedFilter(4, 11, BARKER, 2).run(x, z)),
        CLOSE);
  }

  @Test
  void fftOfEachVectorOfABatch() {
    float[] x = noise(2 * 16 * 3);
    for (int sign : new int[] {-1, 1}) {
      assertArrayEquals(
          vector(
              48,
              k ->
                  sum(
                      16,
                      n ->
                          at(x, 3 * n + k % 3)
                              .times(
                                  Complex.polar(1, sign * Math.PI / 8 * n * Math.floorDiv(k, 3))))),
          floatsOf(96, z -> new Fft(16, 3, sign > 0).run(x, z)),
          CLOSE);
    }
  }

  @Test
  void dcLevelAndFrequency() {
    float[] x = noise(2 * 37);
    assertArrayEquals(
        vector(37, n -> at(x, n).plus(sum(37, k -> at(x, k)).times(-1 / 37.0))),
        floatsOf(74, z -> new RemoveDc(37).run(x, z)),
        CLOSE);
    assertArrayEquals(
        new float[] {0.75f, 0, -0.25f, 0},
        floatsOf(4, z -> new Limit(2).run(new float[] {3e-20f, 0, -1e-20f, 0}, z)),
        CLOSE);
    long from = 5_000_000_000L;
    assertArrayEquals(
        vector(
            37,
            n ->
                at(x, n)
                    .plus(new Complex(-1, 2))
                    .times(Complex.polar(3, -(0.5 + 0.125 * (double) (from - 4 + n))))),
        floatsOf(
            74,
            z ->
                new Derotate(37, -4)
                    .run(x, new long[] {from}, new float[] {1, -2, 3, 0.5f, 0.125f}, z)),
        CLOSE);
  }

  @Test
  void autocorrelationIgnoresLevelAndDc() {
    float[] period = noise(2 * 8);
    float[] x =
        vector(
            56,
            n ->
                at(period, n % 8)
                    .times(Complex.polar(1e-3, 0.05 * Math.floorDiv(n, 8)))
                    .plus(new Complex(0.01, 0.02)));
    assertArrayEquals(
        vector(2, w -> Complex.polar(1, 0.05)),
        floatsOf(4, z -> new Autocorrelate(2, 16, 8).run(x, z)),
        1e-3f);
    assertArrayEquals(
        new float[4],
        floatsOf(
            4, z -> new Autocorrelate(2, 16, 8).run(vector(56, n -> new Complex(0.3, 0.7)), z)));
  }

  @Test
  void cyclicPrefixes() {
    assertArrayEquals(
        new float[] {6, 2, 4, 6, 12, 8, 10, 12},
        floatsOf(8, z -> new AddPrefix(3, 1, 2).run(new float[] {1, 2, 3, 4, 5, 6}, z)));
    assertArrayEquals(
        vector(4, k -> new Complex(List.of(1, 4, 2, 5).get(k), 0)),
        floatsOf(8, z -> new RemovePrefix(2, 1, 2).run(vector(6, n -> new Complex(n, 0)), z)));
  }

  @Test
  void interpolationDoesNotDependOnTheSplitIntoCalls() {
    float[] x = noise(2 * 4);
    float[] pulse = {1, 2, 3, 4, 5};
    float[] tails = new float[10];
    for (int call = 0; call < 2; call++) {
      int first = 2 * call;
      assertArrayEquals(
          vector(
              4,
              n ->
                  sum(
                      4,
                      m ->
                          at(x, m)
                              .times(
                                  n + 2 * first - 2 * m >= 0 && n + 2 * first - 2 * m < 5
                                      ? pulse[n + 2 * first - 2 * m]
                                      : 0))),
          floatsOf(
              8,
              z -> new Interpolate(2, 2, 5, pulse).run(vector(2, m -> at(x, first + m)), z, tails)),
          CLOSE);
    }
  }

  @Test
  void equalizerUndoesAnEcho() {
    float[] response =
        vector(
            4, n -> n == 0 ? Complex.polar(2, 1) : n == 2 ? Complex.polar(1, 2.5) : Complex.ZERO);
    float[] taps =
        floatsOf(48, z -> new DesignEqualizer(24, 4, 20).run(response, new float[] {1e-6f}, z));
    assertArrayEquals(
        vector(12, m -> new Complex(m == 10 ? 1 : 0, 0)),
        vector(12, m -> sum(24, k -> at(taps, k).times(at(response, k - 2 * m)))),
        2e-3f);
  }

  @Test
  void delayedTapsSampleATone() {
    float[] taps =
        floatsOf(18, z -> new DelayTaps(1).run(new float[] {1, 0}, z, new float[] {0.25f}));
    assertArrayEquals(
        vector(1, n -> Complex.polar(1, 0.8 * 4.25)),
        vector(1, n -> sum(9, k -> at(taps, k).times(Complex.polar(1, 0.8 * k)))),
        0.01f);
  }

  @Test
  void trackingTurnsTowardsThePhaseAndSamplesEarlierWhenLate() {
    byte[] bits = randomBits(352);
    float[] decided = vector(352, n -> new Complex(2 * bits[n] - 1, 0));
    float[] late =
        vector(
            352,
            n ->
                at(decided, n)
                    .plus(at(decided, n + 1).plus(at(decided, n - 1).times(-1)).times(0.1))
                    .times(Complex.polar(1, 0.2)));
    long[] position = {-704};
    float[] carrier = {0, 0, 1, 0, 0};
    float[] timing = new float[2];
    new TrackSymbols(352).run(late, decided, position, carrier, timing);
    assertEquals(0, position[0]);
    assertEquals(0.8 * 0.2, carrier[3], 1e-3);
    assertTrue(carrier[4] > 0);
    assertEquals(-0.2 * 352 / 1400, timing[0], 0.012);
  }

  @Test
  void spreading() {
    float[] code = {1, -1, -1};
    float[] chips = {2, -2, -2, 3, -3, -3};
    assertArrayEquals(chips, floatsOf(6, z -> new Spread(1, 3, code).run(new float[] {2, 3}, z)));
    assertArrayEquals(
        new float[] {2, 3}, floatsOf(2, z -> new Despread(1, 3, code).run(chips, z)), CLOSE);
  }

  @Test
  void differentialPsk() {
    float[] symbols = vector(4, n -> Complex.polar(1, Math.PI / 2 * List.of(0, 1, 3, 6).get(n)));
    assertArrayEquals(
        symbols,
        floatsOf(8, z -> new ModulateDpsk(4, 2, false).run(bits("00 01 11 10"), z, new int[2])),
        CLOSE);
    assertArrayEquals(
        new float[] {1, -1, 0, 0},
        floatsOf(4, z -> new ModulateDpsk(2, 2, true).run(bits("00 00"), z, new int[2])),
        CLOSE);
    float[] turned = vector(4, n -> at(symbols, n).times(Complex.polar(5, 0.6)));
    assertArrayEquals(
        bits("00 01 11 10"),
        bytesOf(
            8,
            z ->
                new DemodulateDpsk(4, 2, false)
                    .run(turned, z, vector(1, n -> Complex.polar(5, 0.6)))));
    assertArrayEquals(
        bits("101"),
        bytesOf(
            3,
            z ->
                new DemodulateDpsk(3, 1, false)
                    .run(new float[] {-1, -1, 1, 0, 0, 0}, z, new float[] {1, 0})));
    assertArrayEquals(symbols, floatsOf(8, z -> new SlicePsk(4, 2).run(turned, z)), CLOSE);
    assertArrayEquals(
        new float[] {-1, 0},
        floatsOf(2, z -> new SlicePsk(1, 1).run(new float[] {-0.1f, 3}, z)),
        CLOSE);
  }

  @Test
  void qamFollowsTheGrayTables() {
    float unit = (float) (1 / Math.sqrt(42));
    List<String> levels = List.of("000", "001", "011", "010", "110", "111", "101", "100");
    for (int k = 0; k < 8; k++) {
      byte[] bits = bits(levels.get(k) + levels.get(7 - k));
      assertArrayEquals(
          new float[] {(2 * k - 7) * unit, (7 - 2 * k) * unit},
          floatsOf(2, z -> new MapQam(1, 6).run(bits, z)),
          CLOSE);
    }
    assertArrayEquals(
        new float[] {2.5f, -0.5f, 0.5f, -0.5f, 1.5f, -0.5f},
        floatsOf(
            6,
            z ->
                new DemapQam(1, 6, 1)
                    .run(new float[] {2.5f * unit, -0.5f * unit}, new float[] {0.5f}, z)),
        CLOSE);
    assertArrayEquals(new float[] {-1, 0}, floatsOf(2, z -> new MapQam(1, 1).run(bits("0"), z)));
  }

  @Test
  void windowsReadEachSampleOnceAndNoFurtherThanAsked() {
    int[] served = {0};
    IqInput hundred =
        new IqInput() {
          @Override
          public int read(float[] samples, int realAt, int imagAt, int count) {
            int read = Math.min(count, 100 - served[0]);
            for (int k = 0; k < read; k++, served[0]++) {
              samples[realAt + k] = served[0] + 1;
              samples[imagAt + k] = -samples[realAt + k];
            }
            return read;
          }

          @Override
          public int read(Object values, int count) {
            throw new AssertionError();
          }

          @Override
          public boolean ended() {
            throw new AssertionError();
          }
        };
    IntFunction<Complex> sample =
        n -> n < 0 || n >= 100 ? Complex.ZERO : new Complex(n + 1, -n - 1);
    float[] window = new float[2 * 14];
    long[] span = new long[3];
    int[] count = {0};
    for (int from : new int[] {-2, 3, 1, 60, 57}) {
      assertArrayEquals(
          vector(6, n -> sample.apply(from + n)),
          floatsOf(
              12,
              z ->
                  new ReadWindow(6, 0, 4).run(new long[] {from}, z, count, hundred, window, span)));
    }
    assertEquals(66, served[0]);
    long[] extent = new long[2];
    float[] captured = new float[20];
    new Capture(10, 10, 5, 4)
        .run(new long[] {90}, new int[] {8}, extent, count, hundred, window, span, captured);
    assertEquals(3, count[0]);
    float[] read =
        floatsOf(16, z -> new ReadCaptured(8, -1).run(new long[] {95}, extent, z, captured));
    assertArrayEquals(vector(8, n -> n == 0 ? Complex.ZERO : sample.apply(94 + n)), read);
  }

  @Test
  void writeIqNamesBothHalves() {
    List<Integer> asked = new ArrayList<>();
    new WriteIq(3)
        .run(
            new float[6],
            new IqOutput() {
              @Override
              public void write(float[] samples, int realAt, int imagAt, int count) {
                asked.addAll(List.of(realAt, imagAt, count));
              }

              @Override
              public void write(Object values, int count) {
                throw new AssertionError();
              }
            });
    assertEquals(List.of(0, 3, 3), asked);
  }

  @Test
  void anglesAreCloseToMaths() {
    for (double angle = -20; angle < 20; angle += 0.037) {
      assertEquals(Math.sin(angle), Angles.sin(angle), 1e-6);
      assertEquals(
          Math.atan2(Math.sin(angle), Math.cos(angle)),
          Angles.of(3 * Math.cos(angle), 3 * Math.sin(angle)),
          1e-5);
    }
    assertEquals(0, Angles.of(0, 0));
  }
}
