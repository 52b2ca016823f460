package vrec.radio;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static vrec.radio.Signals.BARKER;
import static vrec.radio.Signals.at;
import static vrec.radio.Signals.bits;
import static vrec.radio.Signals.bytes;
import static vrec.radio.Signals.bytesOf;
import static vrec.radio.Signals.floatsOf;
import static vrec.radio.Signals.randomBits;
import static vrec.radio.Signals.vector;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vrec.radio.Signals.Complex;
import vrec.radio.wlan.BuildDsssFrame;
import vrec.radio.wlan.DespreadCck;
import vrec.radio.wlan.DetectSync;
import vrec.radio.wlan.EstimateDsssCarrier;
import vrec.radio.wlan.EstimateDsssChannel;
import vrec.radio.wlan.FindSfd;
import vrec.radio.wlan.MergeCckBits;
import vrec.radio.wlan.ParseDsssHeader;
import vrec.radio.wlan.SplitCckBits;
import vrec.radio.wlan.SpreadCck;
import vrec.runtime.api.RunFailure;

class DsssPrimitivesTest {
  /** The 802.11b standard's example: 1 Mbit/s, no SERVICE bits, 192 microseconds, and its CRC. */
  private static final byte[] HEADER =
      bits("01010000 00000000 00000011 00000000 01011011 01010111");

  /** SYNC as DBPSK symbols. */
  private static int[] sync(int count) {
    int[] symbols = new int[count];
    for (int n = 0, register = 0x1B, sign = 1; n < count; n++) {
      register = 2 * register + ((1 ^ (register >> 3) ^ (register >> 6)) & 1);
      sign *= 1 - 2 * (register & 1);
      symbols[n] = sign;
    }
    return symbols;
  }

  /** SYNC with each chip on one sample of two. */
  private static float[] air(int count) {
    int[] symbols = sync(count);
    return vector(
        22 * count, n -> new Complex(n % 2 == 0 ? symbols[n / 22] * BARKER[n % 22 / 2] : 0, 0));
  }

  @Test
  void frameLayoutAndLengthExtension() {
    int[][] counts = new int[5][1];
    byte[] ppdu = new byte[4119];
    new BuildDsssFrame(true)
        .run(
            new long[] {22, 1026, 0, 1, 0},
            counts[0],
            counts[1],
            counts[2],
            counts[3],
            counts[4],
            bytes(4095, k -> 9),
            ppdu);
    assertArrayEquals(new int[][] {{9}, {6}, {0}, {1026}, {0b1101100}}, counts);
    // 1026 bytes take 747 microseconds, which would hold 1027.
    assertEquals("00000000000000" + "cf05" + "6e84eb02", HexFormat.of().formatHex(ppdu, 0, 13));
    assertEquals(9, ppdu[15]);
    assertThrows(
        RunFailure.class,
        () ->
            new BuildDsssFrame(false)
                .run(
                    new long[] {12, 10, 0, 1, 0},
                    counts[0],
                    counts[1],
                    counts[2],
                    counts[3],
                    counts[4],
                    ppdu,
                    ppdu));
  }

  @Test
  void parsesTheStandardsHeaderAndRefusesAChangedOne() {
    long[] plcp = new long[5];
    int[][] sizes = new int[4][1];
    long[] search = {0};
    new ParseDsssHeader(352)
        .run(
            HEADER,
            new int[] {1},
            new long[] {5000},
            new float[] {0, 0, 1, 0, 0},
            plcp,
            sizes[0],
            sizes[1],
            sizes[2],
            sizes[3],
            search);
    assertArrayEquals(new long[] {2, 24, 0, 5000 - 192 * 22, 0}, plcp);
    assertArrayEquals(new int[][] {{2}, {24}, {192 * 22 + 40}, {6}}, sizes);
    assertEquals(5000, search[0]);
    new ParseDsssHeader(352)
        .run(
            bytes(48, k -> HEADER[k] ^ (k == 20 ? 1 : 0)),
            new int[] {1},
            new long[] {5000},
            new float[] {0, 0, 1, 0, 0},
            plcp,
            sizes[0],
            sizes[1],
            sizes[2],
            sizes[3],
            search);
    assertArrayEquals(new int[4][1], sizes);
  }

  private static float[] codeWord(double p1, double p2, double p3, double p4) {
    double[] phases = {p2 + p3 + p4, p3 + p4, p2 + p4, p4 + 2, p2 + p3, p3, p2 + 2, 0};
    return vector(8, k -> Complex.polar(1, Math.PI / 2 * (p1 + phases[k])));
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 8})
  void everyCckWordBothWays(int bits) {
    for (int word = 0; word < 1 << (bits - 2); word++) {
      for (int phase = 0; phase < 4; phase++) {
        float[] chips =
            bits == 8
                ? codeWord(phase, word >> 4, word >> 2 & 3, word & 3)
                : codeWord(phase, 2 * (word >> 1) + 1, 0, 2 * (word & 1));
        float[] symbol = {
          (float) Math.cos(Math.PI / 2 * phase), (float) Math.sin(Math.PI / 2 * phase)
        };
        byte[] words = {(byte) word};
        assertArrayEquals(
            chips, floatsOf(16, z -> new SpreadCck(1, bits).run(symbol, words, z)), 1e-5f);
        byte[] found = {-1};
        assertArrayEquals(
            symbol, floatsOf(2, z -> new DespreadCck(1, bits).run(chips, z, found)), 1e-5f);
        assertArrayEquals(words, found);
      }
    }
  }

  @Test
  void cckBitsSplitAndMerge() {
    byte[] words = {0};
    assertArrayEquals(
        bits("10"), bytesOf(2, z -> new SplitCckBits(1, 8).run(bits("10 110001"), z, words)));
    assertEquals(0b110001, words[0]);
    assertArrayEquals(
        bits("10 110001"), bytesOf(8, z -> new MergeCckBits(1, 8).run(bits("10"), words, z)));
  }

  @Test
  void detectsSyncButNoPayload() {
    int[] sync = sync(24);
    byte[] data = randomBits(24);
    for (boolean isSync : new boolean[] {true, false}) {
      long[] at = {0};
      boolean[] stop = {false};
      float[] peaks =
          vector(
              528,
              n ->
                  Complex.polar(
                      n % 22 != 9 ? 0.1 : isSync ? sync[n / 22] : 2 * data[n / 22] - 1, 0.06 * n));
      new DetectSync().run(peaks, new int[] {550}, at, new long[] {100}, stop, new boolean[1]);
      assertEquals(List.of(109L, isSync), List.of(at[0], stop[0]));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {-230e3, 40e3, 300e3})
  void carrierEstimate(double hertz) {
    float[] air = air(32);
    double step = 2 * Math.PI * hertz / 22e6;
    float[] carrier =
        floatsOf(
            5,
            z ->
                new EstimateDsssCarrier(32)
                    .run(
                        vector(
                            704,
                            n ->
                                at(air, n)
                                    .times(Complex.polar(1, step * n))
                                    .plus(new Complex(2, -3))),
                        z));
    assertArrayEquals(new float[] {2, -3, (float) Math.sqrt(2)}, Arrays.copyOf(carrier, 3), 0.04f);
    assertEquals(step, carrier[4], 1e-4);
  }

  @Test
  void channelEstimateFindsBothPaths() {
    float[] air = air(32);
    float[] x =
        vector(
            704,
            n ->
                at(air, n)
                    .times(Complex.polar(1, 0.5))
                    .plus(at(air, n - 3).times(Complex.polar(0.65, 2))));
    float[] response = floatsOf(40, z -> new EstimateDsssChannel(32).run(x, z, new float[1]));
    double sign = Math.signum(response[6]);
    assertArrayEquals(
        vector(
            20,
            n ->
                n == 6
                    ? Complex.polar(sign, 0.5)
                    : n == 9 ? Complex.polar(0.65 * sign, 2) : Complex.ZERO),
        response,
        1e-3f);
  }

  @Test
  void sfdTakesTheStateBackToItsLastSymbol() {
    int[] preamble = {0};
    long[] position = {1000};
    float[] reference = new float[2];
    int[] scrambler = {0b1011_011};
    boolean[] stop = {false};
    new FindSfd(24)
        .run(
            bits("11111 0000010111001111 010"),
            vector(24, n -> new Complex(n, 1)),
            preamble,
            new int[3],
            position,
            reference,
            scrambler,
            stop);
    assertEquals(
        List.of(1, 1000L - 3 * 22, 20f, 0b1011, true),
        List.of(preamble[0], position[0], reference[0], scrambler[0], stop[0]));
  }
}
