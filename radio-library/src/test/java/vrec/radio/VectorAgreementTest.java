package vrec.radio;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static vrec.radio.Signals.BARKER;
import static vrec.radio.Signals.bits;
import static vrec.radio.Signals.bytes;
import static vrec.radio.Signals.noise;
import static vrec.radio.Signals.vector;

import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Objects;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vrec.radio.dsp.Autocorrelate;
import vrec.radio.dsp.Correlate;
import vrec.radio.dsp.DemapQam;
import vrec.radio.dsp.Derotate;
import vrec.radio.dsp.Fft;
import vrec.radio.dsp.Fir;
import vrec.radio.dsp.Limit;
import vrec.radio.dsp.MatchedFilter;
import vrec.radio.dsp.RemoveDc;
import vrec.radio.dsp.TrackSymbols;
import vrec.radio.dsp.VectorAutocorrelate;
import vrec.radio.dsp.VectorCorrelate;
import vrec.radio.dsp.VectorDemapQam;
import vrec.radio.dsp.VectorDerotate;
import vrec.radio.dsp.VectorFft;
import vrec.radio.dsp.VectorFir;
import vrec.radio.dsp.VectorLimit;
import vrec.radio.dsp.VectorMatchedFilter;
import vrec.radio.dsp.VectorRemoveDc;
import vrec.radio.dsp.VectorTrackSymbols;
import vrec.radio.fec.ConvolutionalEncode;
import vrec.radio.fec.Deinterleave;
import vrec.radio.fec.Depuncture;
import vrec.radio.fec.Quantize;
import vrec.radio.fec.VectorDeinterleave;
import vrec.radio.fec.VectorDepuncture;
import vrec.radio.fec.VectorQuantize;
import vrec.radio.fec.VectorViterbi;
import vrec.radio.fec.Viterbi;
import vrec.radio.tdd.FindBurst;
import vrec.radio.tdd.VectorFindBurst;
import vrec.radio.wlan.DespreadCck;
import vrec.radio.wlan.DetectSync;
import vrec.radio.wlan.Equalize;
import vrec.radio.wlan.EstimateOfdmChannel;
import vrec.radio.wlan.TrackPilots;
import vrec.radio.wlan.VectorDespreadCck;
import vrec.radio.wlan.VectorDetectSync;
import vrec.radio.wlan.VectorEqualize;
import vrec.radio.wlan.VectorEstimateOfdmChannel;
import vrec.radio.wlan.VectorTrackPilots;
import vrec.runtime.api.Elements;
import vrec.runtime.api.PrimitiveLibrary;

/**
 * Each Vector API implementation against its plain one, on sizes that fit no vector too. Integers
 * must be equal, and floats within 1e-3 of values near 1.
 */
@Tag("vector-widths")
class VectorAgreementTest {
  private static final Set<String> COMPARED = new TreeSet<>();

  private static void agree(Object plain, Object vector, Object... arguments)
      throws ReflectiveOperationException {
    Object[] copies = Stream.of(arguments).map(VectorAgreementTest::copy).toArray();
    Method run =
        Stream.of(plain.getClass().getMethods())
            .filter(method -> method.getName().equals("run"))
            .findFirst()
            .orElseThrow();
    run.invoke(plain, arguments);
    run.invoke(vector, copies);
    for (int k = 0; k < arguments.length; k++) {
      if (arguments[k] instanceof float[] floats) {
        assertArrayEquals(floats, (float[]) copies[k], 1e-3f, plain.getClass() + ", argument " + k);
      } else {
        assertTrue(
            Objects.deepEquals(arguments[k], copies[k]), plain.getClass() + ", argument " + k);
      }
    }
    COMPARED.add(vector.getClass().getSimpleName());
  }

  private static Object copy(Object argument) {
    return argument.getClass().isArray()
        ? Elements.fill(
            Array.newInstance(argument.getClass().getComponentType(), Array.getLength(argument)),
            argument)
        : argument;
  }

  /** A clean message at full strength spreads the costs furthest, and noise moves them about. */
  @ParameterizedTest
  @CsvSource({
    "0x5B, 0x79, 0",
    "0x5B, 0x79, 30",
    "0x4F, 0x6D, 5",
    "0x7F, 0x7F, 0",
    "0x41, 0x7F, 50"
  })
  void viterbiCostsDoNotOverflow(int first, int second, int percentFlipped)
      throws ReflectiveOperationException {
    int count = 3001;
    Random random = new Random(percentFlipped);
    byte[] coded = new byte[2 * count];
    new ConvolutionalEncode(count, first, second)
        .run(bytes(count, k -> random.nextInt(2)), coded, new int[1]);
    agree(
        new Viterbi(count, 1, first, second),
        new VectorViterbi(count, 1, first, second),
        new int[] {count},
        bytes(
            2 * count,
            k -> (2 * coded[k] - 1) * (random.nextInt(100) < percentFlipped ? -127 : 127)),
        new byte[count / 8 + 1]);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 15, 16, 17, 48, 101})
  void sameResults(int n) throws ReflectiveOperationException {
    agree(new RemoveDc(n), new VectorRemoveDc(n), noise(2 * n), new float[2 * n]);
    agree(
        new FindBurst(n + 20, 9, n),
        new VectorFindBurst(n + 20, 9, n),
        noise(2 * (n + 20)),
        noise(18),
        new float[4]);
    agree(new Limit(n), new VectorLimit(n), noise(2 * n), new float[2 * n]);
    agree(
        new EstimateOfdmChannel(),
        new VectorEstimateOfdmChannel(),
        noise(128),
        new float[] {n / 50f},
        new float[104],
        new float[48],
        new float[4],
        new float[1]);
    agree(
        new Derotate(n, 1),
        new VectorDerotate(n, 1),
        noise(2 * n),
        new long[] {1L << 33},
        new float[] {1, 2, 0.5f, 1, 0.1f},
        new float[2 * n]);
    for (int step = 1; step <= 3; step++) {
      agree(
          new Fir(n, 7, step),
          new VectorFir(n, 7, step),
          noise(2 * (n * step + 7)),
          noise(14),
          new float[2 * n]);
    }
    agree(
        new Correlate(n, 9),
        new VectorCorrelate(n, 9),
        noise(2 * (n + 9)),
        noise(18),
        new float[2 * n]);
    agree(
        new MatchedFilter(n, 11, BARKER, 2),
        new VectorMatchedFilter(n, 11, BARKER, 2),
        noise(2 * (n + 22)),
        new float[2 * n]);
    agree(
        new Autocorrelate(3, n, 5),
        new VectorAutocorrelate(3, n, 5),
        noise(2 * (4 * n + 5)),
        new float[6]);
    agree(
        new Fft(32, n, n % 2 == 0),
        new VectorFft(32, n, n % 2 == 0),
        noise(64 * n),
        new float[64 * n]);
    agree(
        new TrackSymbols(n),
        new VectorTrackSymbols(n),
        Arrays.copyOf(noise(2 * n + 1), 2 * n),
        noise(2 * n),
        new long[] {-2L * n},
        new float[5],
        new float[2]);
    for (int bits : new int[] {1, 2, 4, 6}) {
      agree(
          new DemapQam(5, bits, n),
          new VectorDemapQam(5, bits, n),
          noise(10 * n),
          noise(5),
          new float[5 * bits * n]);
      agree(
          new Deinterleave(48 * bits, bits, n),
          new VectorDeinterleave(48 * bits, bits, n),
          noise(48 * bits * n),
          new float[48 * bits * n]);
    }
    agree(
        new Depuncture(12, 9, bits("1110"), n),
        new VectorDepuncture(12, 9, bits("1110"), n),
        noise(9 * n),
        noise(12 * n));
    float[] wild = noise(12 * n);
    System.arraycopy(
        new float[] {Float.NaN, 1e30f, -1e30f, Float.NEGATIVE_INFINITY, -1e7f}, 0, wild, 0, 5);
    agree(new Quantize(12, 20, n), new VectorQuantize(12, 20, n), wild, new byte[12 * n]);
    Random random = new Random(n);
    agree(
        new Viterbi(11 * n, 1, 0x5B, 0x79),
        new VectorViterbi(11 * n, 1, 0x5B, 0x79),
        new int[] {11 * n},
        bytes(22 * n, k -> random.nextInt(80) - 40),
        new byte[2 * n]);
    agree(new Equalize(n), new VectorEqualize(n), noise(128 * n), noise(104), new float[104 * n]);
    agree(
        new TrackPilots(n),
        new VectorTrackPilots(n),
        noise(104 * n),
        new float[] {1, 1, 1, 1},
        new float[] {0.1f},
        new float[96 * n],
        new float[10],
        new long[1],
        0L);
    for (int bits : new int[] {4, 8}) {
      agree(
          new DespreadCck(n, bits),
          new VectorDespreadCck(n, bits),
          noise(16 * n),
          new float[2 * n],
          new byte[n]);
    }
    agree(
        new DetectSync(),
        new VectorDetectSync(),
        Arrays.copyOf(noise(1056 + n), 1056),
        new int[] {550},
        new long[1],
        new long[1],
        new boolean[1],
        new boolean[1]);

    assertEquals(
        ServiceLoader.load(PrimitiveLibrary.class).stream()
            .flatMap(library -> library.get().primitives().stream())
            .filter(plain -> plain.getResource("Vector" + plain.getSimpleName() + ".class") != null)
            .map(plain -> "Vector" + plain.getSimpleName())
            .collect(Collectors.toSet()),
        COMPARED);
  }
}
