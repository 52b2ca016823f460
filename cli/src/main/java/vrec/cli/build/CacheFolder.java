package vrec.cli.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import vrec.frontend.source.Code;
import vrec.frontend.source.Mistake;
import vrec.frontend.source.Span;

/** Where vrec keeps what it can make again: the solver's libraries, and compiled programs. */
final class CacheFolder {
  private CacheFolder() {}

  /**
   * {@code VREC_CACHE}, else the user's cache folder; where neither can be written, a private one
   * for this run.
   */
  static synchronized Path path() {
    Path wanted =
        Optional.ofNullable(System.getProperty("vrec.cache", System.getenv("VREC_CACHE")))
            .filter(name -> !name.isEmpty())
            .map(Path::of)
            .orElseGet(
                () ->
                    Optional.ofNullable(System.getenv("XDG_CACHE_HOME"))
                        .filter(name -> !name.isEmpty())
                        .map(Path::of)
                        .orElse(
                            Path.of(
                                Objects.requireNonNullElse(
                                    System.getenv("HOME"), System.getProperty("user.home")),
                                ".cache"))
                        .resolve("vrec"));
    if ((wanted.toFile().mkdirs() || Files.isDirectory(wanted)) && Files.isWritable(wanted)) {
      return wanted;
    }
    try {
      // A fixed name among temporary files would let another user plant code there.
      Path own = Files.createTempDirectory("vrec-");
      System.setProperty("vrec.cache", own.toString());
      return own;
    } catch (IOException e) {
      throw new Mistake(
          Code.UNWRITABLE_FILE,
          Span.wholeFile(wanted.toString()),
          "the cache cannot be written",
          "set VREC_CACHE to a folder that can");
    }
  }
}
