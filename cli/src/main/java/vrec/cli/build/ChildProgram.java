package vrec.cli.build;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import vrec.runtime.api.RunFailure;

/**
 * Runs a generated program in a JVM of its own, which has the flags for the fast path, on this
 * process's streams.
 */
public final class ChildProgram {
  private ChildProgram() {}

  /** Returns its exit status. */
  public static int run(Path launcher, List<String> arguments) throws InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(
                Stream.concat(
                        Stream.of("sh", launcher.toAbsolutePath().toString()), arguments.stream())
                    .toList())
            .inheritIO();
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    try {
      Process child = builder.start();
      // If vrec is stopped, the child gets the time to close its outputs.
      Runtime.getRuntime()
          .addShutdownHook(
              new Thread(
                  () -> {
                    child.destroy();
                    child.onExit().completeOnTimeout(child, 3, TimeUnit.SECONDS).join();
                  }));
      return child.waitFor();
    } catch (IOException e) {
      throw RunFailure.of("cannot start " + launcher, e);
    }
  }
}
