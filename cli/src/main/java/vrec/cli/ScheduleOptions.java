package vrec.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeSet;
import picocli.CommandLine.Option;
import vrec.cli.build.Pipeline;
import vrec.frontend.expression.Rational;
import vrec.hwdesc.Time;
import vrec.kernel.schedule.Scheduler;
import vrec.runtime.io.UsageError;

/** The options that steer the scheduler. */
final class ScheduleOptions {
  @Option(
      names = "--modules",
      paramLabel = "ID",
      split = ",",
      description = "Use only these processing modules.")
  List<Integer> modules = new ArrayList<>();

  @Option(names = "--threads", paramLabel = "N", description = "Use at most N hardware threads.")
  int threads = Integer.MAX_VALUE;

  @Option(
      names = "--scheduler",
      paramLabel = "auto|list|levels",
      description =
          "auto (default): list scheduling, then CP-SAT. list: the heuristic alone. levels: the"
              + " thesis's method.")
  Scheduler.Method method = Scheduler.Method.AUTO;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "The search's budget, in deterministic time (default: ${DEFAULT-VALUE}).")
  double budgetSeconds = 2;

  @Option(
      names = "--deadline",
      paramLabel = "MICROSECONDS",
      description = "Exit 1 unless the worst case fits.")
  Optional<BigDecimal> deadline = Optional.empty();

  @Option(
      names = "--resync",
      description = "For a PSM: keep its mapping and order, and insert the synchronization anew.")
  boolean resync;

  Pipeline.Settings settings() {
    if (threads < 1 || !(budgetSeconds >= 0 && budgetSeconds < 1e9)) {
      throw new UsageError("--threads must be at least 1, and --time-limit a number of seconds");
    }
    return new Pipeline.Settings(
        new Scheduler.Options(method, new TreeSet<>(modules), threads, budgetSeconds),
        resync,
        time(deadline));
  }

  static OptionalLong time(Optional<BigDecimal> micros) {
    if (micros.filter(value -> value.signum() < 0 || Math.abs(value.scale()) > 100).isPresent()) {
      throw new UsageError("--deadline must be a number of microseconds");
    }
    return micros.stream().mapToLong(value -> Time.ofMicros(Rational.of(value))).findFirst();
  }
}
