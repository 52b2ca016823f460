package vrec.hwdesc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import vrec.frontend.source.Code;
import vrec.frontend.source.Mistake;
import vrec.frontend.source.SourceFile;
import vrec.frontend.source.Span;
import vrec.frontend.source.Spelling;

/** Finds a platform's two files, on disk or among the built-in ones. */
public final class Platforms {
  public static final String HOST = "host";
  public static final List<String> BUILT_IN = List.of("adelante", HOST, "music", "rcf", "sb3010");

  private Platforms() {}

  /** {@code hardware} is a path or, if no such file exists, a built-in platform's name. */
  public static Platform load(String hardware, Optional<Path> library) {
    Path path = Path.of(hardware);
    boolean onDisk = Files.exists(path) && !Files.isDirectory(path);
    String name = hardware.toLowerCase(Locale.ROOT).replaceFirst("\\.xml$", "");
    if (!onDisk && !BUILT_IN.contains(name)) {
      throw new Mistake(
          Code.UNREADABLE_FILE,
          Span.wholeFile(hardware),
          "there is no such file, and no built-in platform of this name",
          Spelling.hint(name, BUILT_IN, "platforms"));
    }
    Hardware model = HardwareReader.read(onDisk ? SourceFile.read(path) : builtIn(name + ".xml"));
    return new Platform(
        model,
        LibraryReader.read(
            library.isPresent()
                ? SourceFile.read(library.get())
                : onDisk ? libraryOf(model, path) : builtIn(name + ".lib.xml")));
  }

  private static SourceFile libraryOf(Hardware hardware, Path path) {
    String beside = String.valueOf(path.getFileName()).replaceFirst("(?i)\\.xml$", "") + ".lib.xml";
    Hardware.Reference library =
        hardware.library().orElse(new Hardware.Reference(beside, hardware.span()));
    Path file = path.resolveSibling(library.file().replace('\\', '/'));
    if (Files.exists(file)) {
      return SourceFile.read(file, library.span());
    }
    if (hardware.library().isPresent()
        && BUILT_IN.stream().anyMatch(name -> library.file().equals(name + ".lib.xml"))) {
      return builtIn(library.file());
    }
    throw new Mistake(
        Code.UNREADABLE_FILE,
        library.span(),
        "the implementation library " + file + " does not exist",
        "name one with --lib or the Library attribute; a built-in one such as sb3010.lib.xml will"
            + " do");
  }

  /** The text of a built-in file, such as {@code music.lib.xml}. */
  public static SourceFile builtIn(String file) {
    try (InputStream input = requireNonNull(Platforms.class.getResourceAsStream(file), file)) {
      return new SourceFile(
          file,
          new String(input.readAllBytes(), UTF_8)
              .replace("@CORES@", Integer.toString(Runtime.getRuntime().availableProcessors())));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
