package vrec.cli;

import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Option;
import vrec.hwdesc.Platform;
import vrec.hwdesc.Platforms;

/** The options that say which platform to use. */
final class HardwareOptions {
  @Option(
      names = "--hw",
      paramLabel = "FILE",
      description =
          "A hardware model, or a built-in platform; 'host', this machine, is the default.")
  Optional<String> hardware = Optional.empty();

  @Option(names = "--lib", paramLabel = "FILE", description = "The implementation library.")
  Optional<Path> library = Optional.empty();

  boolean isGiven() {
    return hardware.isPresent() || library.isPresent();
  }

  Platform load() {
    return Platforms.load(hardware.orElse(Platforms.HOST), library);
  }
}
