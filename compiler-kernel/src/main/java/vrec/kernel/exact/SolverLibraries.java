package vrec.kernel.exact;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Loads the solver's native libraries. OR-Tools' own loader unpacks them on every start, which
 * takes a second; here they are unpacked once, into a cache.
 */
public final class SolverLibraries {
  private static final String JNI_LIBRARY = System.mapLibraryName("jniortools");

  private final Path cache;
  private final Consumer<String> warnings;
  private @Nullable Boolean loaded;

  public SolverLibraries(Path cache, Consumer<String> warnings) {
    this.cache = cache;
    this.warnings = warnings;
  }

  /** Warns once if the solver cannot be had. */
  boolean load() {
    if (loaded == null) {
      try {
        System.load(unpacked().resolve(JNI_LIBRARY).toAbsolutePath().toString());
        loaded = true;
      } catch (IOException | URISyntaxException | UnsatisfiedLinkError e) {
        warnings.accept(
            "the exact solver cannot be loaded ("
                + e.getMessage()
                + "), so the schedule is the heuristics' best");
        loaded = false;
      }
    }
    return loaded;
  }

  private Path unpacked() throws IOException, URISyntaxException {
    String system =
        System.getProperty("os.name").startsWith("Mac")
            ? "darwin"
            : System.getProperty("os.name").toLowerCase(Locale.ROOT);
    String folder =
        "ortools-"
            + system
            + "-"
            + System.getProperty("os.arch").replaceFirst("amd64|x86_64", "x86-64");
    URL resource = SolverLibraries.class.getClassLoader().getResource(folder + "/" + JNI_LIBRARY);
    if (resource == null || !(resource.openConnection() instanceof JarURLConnection connection)) {
      throw new IOException("there is no " + folder);
    }
    try (ZipFile jar = new ZipFile(Path.of(connection.getJarFileURL().toURI()).toFile())) {
      Path target =
          cache.resolve(
              folder + "-" + Long.toHexString(jar.getEntry(folder + "/" + JNI_LIBRARY).getCrc()));
      if (!Files.exists(target.resolve(JNI_LIBRARY))) {
        unpack(jar, folder + "/", target);
      }
      return target;
    }
  }

  /**
   * Each file appears by a rename, and the one that is looked for comes last, so no other process
   * sees half of them.
   */
  private static void unpack(ZipFile jar, String prefix, Path target) throws IOException {
    Files.createDirectories(target);
    for (ZipEntry entry :
        jar.stream()
            .filter(file -> file.getName().startsWith(prefix) && !file.isDirectory())
            .sorted(Comparator.comparing(file -> file.getName().endsWith(JNI_LIBRARY)))
            .toList()) {
      Path partial = Files.createTempFile(target, "unpacking", null);
      try (InputStream content = jar.getInputStream(entry)) {
        Files.copy(content, partial, StandardCopyOption.REPLACE_EXISTING);
        Files.move(
            partial,
            target.resolve(entry.getName().substring(prefix.length())),
            StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(partial);
      }
    }
  }
}
