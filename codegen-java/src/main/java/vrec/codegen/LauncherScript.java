package vrec.codegen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/**
 * The shell script that starts a program's jar on the fast path. It finds the jar by its own name,
 * so no text of the model's is in it.
 */
public final class LauncherScript {
  private LauncherScript() {}

  public static String text() {
    try (InputStream script =
        requireNonNull(LauncherScript.class.getResourceAsStream("launcher.sh"))) {
      return new String(script.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
