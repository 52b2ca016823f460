package vrec.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs {@link PrimitiveBenchmarks} under JMH. */
final class Primitives {
  /** In Mbit/s. */
  private record Round(double ours, double volk) {}

  private Primitives() {}

  private static ChainedOptionsBuilder options() {
    return new OptionsBuilder()
        .include(PrimitiveBenchmarks.class.getName())
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.MICROSECONDS)
        .verbosity(VerboseMode.SILENT)
        .shouldFailOnError(true)
        .forks(1)
        .warmupIterations(3)
        .warmupTime(TimeValue.milliseconds(700))
        .measurementIterations(3)
        .measurementTime(TimeValue.milliseconds(300))
        .jvmArgs(
            "--add-modules=jdk.incubator.vector",
            "-Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0",
            "-XX:+UseSerialGC",
            // Without the launcher's rules for inlining, JDK 17 boxes some kernels' vectors here.
            "-XX:CompileCommand=quiet",
            "-XX:CompileCommand=inline,vrec/runtime/api/Simd.*",
            "-XX:CompileCommand=inline,vrec/radio/fec/VectorViterbi.load",
            "-XX:CompileCommand=inline,vrec/radio/fec/VectorViterbi.stay",
            "-XX:CompileCommand=dontinline,vrec/radio/*.run",
            "-XX:InlineSmallCode=400",
            "-XX:FreqInlineSize=100");
  }

  static void plainAgainstVector() throws RunnerException {
    Map<String, double[]> micros = new TreeMap<>();
    for (RunResult result : new Runner(options().build()).run()) {
      micros
              .computeIfAbsent(result.getParams().getParam("primitive"), unused -> new double[2])[
              Boolean.parseBoolean(result.getParams().getParam("vector")) ? 1 : 0] =
          result.getPrimaryResult().getScore();
    }
    Lab.header("Primitive", "Plain, us a call", "Vector API", "Ratio");
    micros.forEach((name, times) -> Lab.row(name, times[0], times[1], times[0] / times[1]));
  }

  static void againstVolk(Lab lab) throws RunnerException, IOException, InterruptedException {
    try {
      lab.run("cc", "-O2", "bench/volk_k7.c", "-lvolk", "-o", lab.file("volk"));
    } catch (IOException e) {
      System.out.println(
          "Not measured: this needs a C compiler and VOLK's headers (Debian's libvolk2-dev).");
      return;
    }
    List<Round> rounds = new ArrayList<>();
    while (rounds.size() < Readings.ROUNDS) {
      rounds.add(
          new Round(
              viterbiMegabits(),
              lab.run(lab.file("volk"), PrimitiveBenchmarks.VITERBI_BITS)
                  .number("([\\d.]+) Mbit/s")));
    }
    Lab.header("Viterbi with traceback, Mbit/s", "VOLK", "Ratio");
    Lab.row(
        new Readings(rounds, Round::ours).median(),
        new Readings(rounds, Round::volk).median(),
        new Readings(rounds, round -> round.ours() / round.volk()).withInterval());
  }

  /** The mean in a new JVM, over about as long as volk_k7.c takes its own. */
  private static double viterbiMegabits() throws RunnerException {
    return PrimitiveBenchmarks.VITERBI_BITS
        / new Runner(options().param("primitive", "Viterbi").param("vector", "true").build())
            .runSingle()
            .getPrimaryResult()
            .getScore();
  }
}
