package vrec.bench;

import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import vrec.radio.dsp.Autocorrelate;
import vrec.radio.dsp.Correlate;
import vrec.radio.dsp.DemapQam;
import vrec.radio.dsp.Derotate;
import vrec.radio.dsp.Fft;
import vrec.radio.dsp.Fir;
import vrec.radio.dsp.MatchedFilter;
import vrec.radio.dsp.VectorAutocorrelate;
import vrec.radio.dsp.VectorCorrelate;
import vrec.radio.dsp.VectorDemapQam;
import vrec.radio.dsp.VectorDerotate;
import vrec.radio.dsp.VectorFft;
import vrec.radio.dsp.VectorFir;
import vrec.radio.dsp.VectorMatchedFilter;
import vrec.radio.fec.Deinterleave;
import vrec.radio.fec.Quantize;
import vrec.radio.fec.VectorDeinterleave;
import vrec.radio.fec.VectorQuantize;
import vrec.radio.fec.VectorViterbi;
import vrec.radio.fec.Viterbi;
import vrec.radio.wlan.DespreadCck;
import vrec.radio.wlan.Equalize;
import vrec.radio.wlan.TrackPilots;
import vrec.radio.wlan.VectorDespreadCck;
import vrec.radio.wlan.VectorEqualize;
import vrec.radio.wlan.VectorTrackPilots;

/** The hot primitives, at the sizes that the receivers use. */
@State(Scope.Thread)
public class PrimitiveBenchmarks {
  static final int VITERBI_BITS = 12_022;

  @Param({
    "Viterbi",
    "Fft",
    "Equalize",
    "TrackPilots",
    "DemapQam",
    "Deinterleave",
    "Quantize",
    "Autocorrelate",
    "Correlate",
    "Derotate",
    "Fir",
    "MatchedFilter",
    "DespreadCck"
  })
  public String primitive = "";

  @Param({"false", "true"})
  public boolean vector;

  private Runnable call = () -> {};

  public PrimitiveBenchmarks() {}

  private static float[] noise(int size) {
    Random random = new Random(size);
    float[] values = new float[size];
    IntStream.range(0, size).forEach(k -> values[k] = (float) random.nextGaussian());
    return values;
  }

  @Setup
  public void prepare() {
    call =
        switch (primitive) {
          case "Viterbi" -> viterbi();
          case "Fft" ->
              unary(
                  (vector ? new VectorFft(64, 16, false) : new Fft(64, 16, false))::run,
                  2048,
                  2048);
          case "Equalize" ->
              binary((vector ? new VectorEqualize(16) : new Equalize(16))::run, 2048, 104, 1664);
          case "TrackPilots" -> trackPilots();
          case "DemapQam" ->
              binary(
                  (vector ? new VectorDemapQam(48, 6, 16) : new DemapQam(48, 6, 16))::run,
                  1536,
                  48,
                  4608);
          case "Deinterleave" ->
              unary(
                  (vector ? new VectorDeinterleave(288, 6, 16) : new Deinterleave(288, 6, 16))::run,
                  4608,
                  4608);
          case "Quantize" ->
              toBytes(
                  (vector ? new VectorQuantize(432, 8, 16) : new Quantize(432, 8, 16))::run,
                  6912,
                  6912);
          case "Autocorrelate" ->
              unary(
                  (vector ? new VectorAutocorrelate(9, 48, 16) : new Autocorrelate(9, 48, 16))::run,
                  992,
                  18);
          case "Correlate" ->
              binary(
                  (vector ? new VectorCorrelate(272, 64) : new Correlate(272, 64))::run,
                  672,
                  128,
                  544);
          case "Derotate" -> derotate();
          case "Fir" ->
              binary(
                  (vector ? new VectorFir(352, 32, 2) : new Fir(352, 32, 2))::run, 1472, 64, 704);
          case "MatchedFilter" ->
              unary(
                  (vector
                          ? new VectorMatchedFilter(528, 11, noise(11), 2)
                          : new MatchedFilter(528, 11, noise(11), 2))
                      ::run,
                  1100,
                  1056);
          default -> despreadCck();
        };
  }

  private interface Binary {
    void run(float[] x, float[] y, float[] z);
  }

  private static Runnable binary(Binary run, int xSize, int ySize, int zSize) {
    float[] y = noise(ySize);
    return unary((x, z) -> run.run(x, y, z), xSize, zSize);
  }

  private static Runnable unary(BiConsumer<float[], float[]> run, int xSize, int zSize) {
    float[] x = noise(xSize);
    float[] z = new float[zSize];
    return () -> run.accept(x, z);
  }

  private static Runnable toBytes(BiConsumer<float[], byte[]> run, int xSize, int zSize) {
    byte[] z = new byte[zSize];
    return unary((x, unused) -> run.accept(x, z), xSize, 0);
  }

  private Runnable viterbi() {
    Viterbi decoder =
        vector
            ? new VectorViterbi(VITERBI_BITS, 1, 0x5B, 0x79)
            : new Viterbi(VITERBI_BITS, 1, 0x5B, 0x79);
    byte[] soft = new byte[2 * VITERBI_BITS];
    new Quantize(soft.length, 8, 1).run(noise(soft.length), soft);
    int[] count = {VITERBI_BITS};
    return toBytes((unused, bits) -> decoder.run(count, soft, bits), 0, VITERBI_BITS / 8 + 1);
  }

  private Runnable trackPilots() {
    TrackPilots tracker = vector ? new VectorTrackPilots(16) : new TrackPilots(16);
    float[] ones = {1, 1, 1, 1};
    float[] state = new float[10];
    long[] position = {0};
    return unary((x, z) -> tracker.run(x, ones, ones, z, state, position, 0), 1664, 1536);
  }

  private Runnable derotate() {
    Derotate derotate = vector ? new VectorDerotate(1280, 0) : new Derotate(1280, 0);
    long[] from = {12345};
    return binary((x, carrier, z) -> derotate.run(x, from, carrier, z), 2560, 5, 2560);
  }

  private Runnable despreadCck() {
    DespreadCck despread = vector ? new VectorDespreadCck(44, 8) : new DespreadCck(44, 8);
    byte[] words = new byte[44];
    return unary((x, z) -> despread.run(x, z, words), 704, 88);
  }

  @Benchmark
  public void call() {
    call.run();
  }
}
