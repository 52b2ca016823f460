package vrec.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import vrec.frontend.source.Mistake;
import vrec.runtime.api.RunFailure;
import vrec.runtime.io.UsageError;

/** Parses the command line, and turns every failure into a message and an exit status. */
@Command(
    name = "vrec",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    usageHelpAutoWidth = true,
    description = "Compiles a radio's model into a program for parallel hardware.",
    footer = {"", "Example:", "  vrec compile examples/wlan11b/rx.xml --hw sb3010.xml"})
public final class Main {
  /**
   * Parameters may be defined through each other in a chain as long as the model. Only what is used
   * gets memory.
   */
  private static final long STACK_BYTES = 1L << 30;

  private static final Map<String, Supplier<Object>> COMMANDS =
      new TreeMap<>(
          Map.of(
              "check",
              CheckCommand::new,
              "compile",
              CompileCommand::new,
              "run",
              RunCommand::new,
              "simulate",
              SimulateCommand::new,
              "profile",
              ProfileCommand::new,
              "list",
              ListCommand::new));

  /** The version that the build recorded. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() throws IOException {
      try (InputStream version = requireNonNull(Main.class.getResourceAsStream("version.txt"))) {
        return new String[] {"vrec " + new String(version.readAllBytes(), UTF_8).strip()};
      }
    }
  }

  private Main() {}

  public static void main(String[] arguments) throws InterruptedException {
    int status =
        run(
            new PrintWriter(System.out, true, UTF_8),
            new PrintWriter(System.err, true, UTF_8),
            arguments);
    System.exit(status);
  }

  /** Returns the exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... arguments)
      throws InterruptedException {
    AtomicInteger status = new AtomicInteger(1);
    Thread worker =
        new Thread(null, () -> status.set(execute(out, err, arguments)), "vrec", STACK_BYTES);
    worker.start();
    worker.join();
    out.flush();
    err.flush();
    return status.get();
  }

  private static int execute(PrintWriter out, PrintWriter err, String[] arguments) {
    CommandLine line = new CommandLine(new Main());
    // Describing a command takes longer than running most, so only the one that is named gets
    // described.
    boolean named = arguments.length > 0 && COMMANDS.containsKey(arguments[0]);
    COMMANDS.forEach(
        (name, command) -> {
          if (!named || name.equals(arguments[0])) {
            line.addSubcommand(name, command.get());
          }
        });
    line.setOut(out).setErr(err).setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    line.setParameterExceptionHandler(
        (error, unused) -> {
          err.println("vrec: " + error.getMessage());
          CommandLine.UnmatchedArgumentException.printSuggestions(error, err);
          err.println(
              "Try '" + error.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
          return 2;
        });
    line.setExecutionExceptionHandler((error, unusedLine, unusedResult) -> report(error, err));
    try {
      return line.execute(arguments.length == 0 ? new String[] {"--help"} : arguments)
          | (arguments.length == 0 ? 2 : 0);
    } catch (OutOfMemoryError e) {
      err.println("vrec: error: out of memory; give more with VREC_JAVA_OPTS=-Xmx...");
      return 1;
    }
  }

  private static int report(Exception error, PrintWriter err) {
    if (error instanceof Mistake) {
      err.print(error.getMessage());
    } else if (error instanceof UsageError || error instanceof InvalidPathException) {
      err.println("vrec: " + error.getMessage());
      return 2;
    } else if (error instanceof RunFailure) {
      err.println("vrec: error: " + error.getMessage());
    } else {
      err.println(
          "vrec: internal error. This is a fault in vrec; please report it with the model.");
      error.printStackTrace(err);
    }
    return 1;
  }
}
