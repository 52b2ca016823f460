package vrec.runtime.launch;

import java.util.Locale;
import java.util.stream.Collectors;
import vrec.runtime.api.FastPath;
import vrec.runtime.exec.HardwareThread;
import vrec.runtime.exec.Run;
import vrec.runtime.io.FileStreams;
import vrec.runtime.io.StreamSpec;

/** What a run says of itself on standard error. */
final class RunReport {
  private RunReport() {}

  /** One line on all streams, for progress and for the end of a run. */
  static String brief(FileStreams streams, double seconds) {
    return streams.tallies().stream()
        .map(tally -> describe(tally, seconds))
        .collect(Collectors.joining("; "));
  }

  static String stats(FileStreams streams, Run run, double seconds) {
    StringBuilder text =
        new StringBuilder(
            String.format(
                Locale.ROOT,
                "ran %.3f s with %s primitives\n",
                seconds,
                FastPath.AVAILABLE ? "Vector API" : "plain"));
    for (FileStreams.Tally tally : streams.tallies()) {
      text.append("  ")
          .append(tally.stream().name())
          .append(": ")
          .append(describe(tally, seconds))
          .append('\n');
    }
    for (HardwareThread thread : run.threads()) {
      text.append(
          String.format(
              Locale.ROOT,
              "  %s: busy %.3f s, waiting %.3f s\n",
              thread.name(),
              (double) (thread.elapsedNanos() - thread.waitedNanos()) / 1e9,
              (double) thread.waitedNanos() / 1e9));
    }
    return text.toString();
  }

  private static String describe(FileStreams.Tally tally, double seconds) {
    StreamSpec stream = tally.stream();
    double perSecond = (double) tally.count() / seconds;
    return switch (stream.format()) {
      case RAW -> String.format(Locale.ROOT, "%d values, %.3g a second", tally.count(), perSecond);
      case IQ ->
          String.format(Locale.ROOT, "%d samples, %.1f MS/s", tally.count(), perSecond / 1e6)
              + (stream.rateHz() > 0
                  ? String.format(
                      Locale.ROOT, ", %.2f times real time", perSecond / stream.rateHz())
                  : "");
      case FRAMES ->
          stream.direction() == StreamSpec.Direction.IN
              ? tally.count() + " frames"
              : (tally.count() - tally.badCount()) + " good frames, " + tally.badCount() + " bad";
    };
  }
}
