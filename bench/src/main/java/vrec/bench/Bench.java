package vrec.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the benchmarks that are named, or all, and prints their figures as Markdown. */
@Command(
    name = "bench/run",
    mixinStandardHelpOptions = true,
    description =
        "Prints the figures of docs/performance.md. It needs 2 GB in the temporary folder, and an"
            + " idle machine.")
public final class Bench implements Callable<Integer> {
  enum Section {
    THROUGHPUT,
    PREDICTION,
    SENSITIVITY,
    VITERBI,
    PRIMITIVES,
    BASEBAND,
    SIMULINK,
    SLOTS,
    COMPILER,
    SCHEDULERS,
    MACHINE,
    TRANSCEIVER
  }

  @Parameters(paramLabel = "SECTION", description = "${COMPLETION-CANDIDATES}")
  List<Section> sections = new ArrayList<>();

  @Option(
      names = "--peer",
      paramLabel = "COMMAND",
      description =
          "Another 802.11a receiver, as a shell command with {} for a cs16 file at 20 MS/s.")
  Optional<String> peer = Optional.empty();

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Where to draw frame errors against SNR, as SVG.")
  Optional<Path> plot = Optional.empty();

  private Bench() {}

  public static void main(String[] arguments) {
    System.exit(
        new CommandLine(new Bench()).setCaseInsensitiveEnumValuesAllowed(true).execute(arguments));
  }

  @Override
  public Integer call() throws Exception {
    try (Lab lab = new Lab()) {
      for (Section section : sections.isEmpty() ? List.of(Section.values()) : sections) {
        System.out.println("\n## " + section.name().toLowerCase(Locale.ROOT) + "\n");
        switch (section) {
          case THROUGHPUT -> Throughput.measure(lab, peer);
          case PREDICTION -> Prediction.measure(lab);
          case SENSITIVITY -> Sensitivity.measure(lab, plot);
          case VITERBI -> Primitives.againstVolk(lab);
          case PRIMITIVES -> Primitives.plainAgainstVector();
          case BASEBAND -> Baseband.measure(lab);
          case SIMULINK -> ImportTimes.measure(lab);
          case COMPILER -> CompileTimes.measure(lab);
          case SCHEDULERS -> CompileTimes.compareSchedulers(lab);
          case SLOTS -> SlotRates.measure(lab);
          case MACHINE -> Throughput.ofPackage(lab);
          case TRANSCEIVER -> Loopback.measure(lab);
        }
      }
    }
    return 0;
  }
}
