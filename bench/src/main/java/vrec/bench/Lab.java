package vrec.bench;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vrec.cli.air.Air;
import vrec.cli.air.Packet;

/**
 * A scratch folder, and the processes that are timed in it. Paths of the project are relative to
 * its root.
 */
final class Lab implements AutoCloseable {
  /** {@code peakBytes} is resident memory, where the system tells. */
  record Timed(double seconds, long peakBytes, String output) {
    double number(String pattern) {
      Matcher found = Pattern.compile(pattern).matcher(output);
      if (!found.find()) {
        throw new IllegalStateException("no " + pattern + " in " + output);
      }
      return Double.parseDouble(found.group(1));
    }

    double field(String name) {
      return number("\"" + name + "\":([\\d.]+)");
    }
  }

  private final Path folder = Files.createTempDirectory("vrec-bench-");
  private final Map<String, Path> launchers = new HashMap<>();

  Lab() throws IOException {}

  Path file(String name) {
    return folder.resolve(name);
  }

  Timed run(Object... command) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(Stream.of(command).map(String::valueOf).toList())
            .redirectErrorStream(true)
            .redirectOutput(file("output").toFile())
            .start();
    long peak = 0;
    while (!process.waitFor(200, TimeUnit.MILLISECONDS)) {
      // Of the process that does the work, if the command starts another.
      peak = Math.max(peak, peakBytes(process.children().findFirst().orElse(process.toHandle())));
    }
    Timed timed =
        new Timed(
            (double) (System.nanoTime() - start) / 1e9, peak, Files.readString(file("output")));
    if (process.exitValue() != 0) {
      throw new IOException(command[0] + " failed: " + timed.output());
    }
    return timed;
  }

  private static long peakBytes(ProcessHandle process) {
    try {
      return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
          .filter(line -> line.startsWith("VmHWM"))
          .mapToLong(line -> 1024 * Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException goneOrNotLinux) {
      return 0;
    }
  }

  Path radio(String phy, String model, int threads) throws IOException, InterruptedException {
    String name = "wlan11" + phy + "-" + model;
    Path built = file(name + threads);
    if (launchers.putIfAbsent(name + threads, built) == null) {
      run(
          "./vrec",
          "compile",
          "examples/wlan11" + phy + "/" + model + ".xml",
          "--threads",
          threads,
          "-o",
          built);
    }
    return built.resolve(name);
  }

  Air transmit(String phy, List<Packet> packets) throws IOException, InterruptedException {
    run(
        radio(phy, "tx", 1),
        "--in",
        Packet.write(file("sent.pcap"), packets),
        "--out",
        file("sent.cf32"));
    return Air.read(file("sent.cf32"));
  }

  static String cell(Object value) {
    return value instanceof Double number
        ? new BigDecimal(number).round(new MathContext(3)).toPlainString()
        : value.toString();
  }

  static void row(Object... cells) {
    System.out.println(
        Stream.of(cells).map(Lab::cell).collect(Collectors.joining(" | ", "| ", " |")));
  }

  static void header(String... titles) {
    row((Object[]) titles);
    System.out.println("|---".repeat(titles.length) + "|");
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
