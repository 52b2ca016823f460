package vrec.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Option;

/** The options of a generated program, which are handed on as they are. */
final class StreamOptions {
  @Option(
      names = "--in",
      paramLabel = "[STREAM=]FILE",
      description = "Binds an input stream; '-' is standard input.")
  List<String> inputs = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "cs16|cf32|cs8|cu8",
      description = "For an iq stream whose file does not say.")
  Optional<String> format = Optional.empty();

  @Option(
      names = "--sample-rate",
      paramLabel = "HZ",
      description = "The input's rate, if its file does not say.")
  Optional<String> sampleRate = Optional.empty();

  List<String> arguments() {
    List<String> arguments = new ArrayList<>();
    inputs.forEach(input -> arguments.add("--in=" + input));
    format.ifPresent(value -> arguments.add("--format=" + value));
    sampleRate.ifPresent(value -> arguments.add("--sample-rate=" + value));
    return arguments;
  }
}
