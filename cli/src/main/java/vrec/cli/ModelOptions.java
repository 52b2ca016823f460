package vrec.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vrec.cli.build.Source;

/** The options that say which model to read. */
final class ModelOptions {
  @Parameters(index = "0", paramLabel = "MODEL", description = "A PIM or a PSM.")
  Path file = Path.of("");

  @Option(
      names = "-D",
      paramLabel = "NAME=VALUE",
      description = "Overrides a parameter of the System.")
  Map<String, String> overrides = new LinkedHashMap<>();

  Source read(boolean forResync) {
    return Source.read(file, overrides, forResync);
  }
}
