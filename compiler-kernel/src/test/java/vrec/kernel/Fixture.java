package vrec.kernel;

import static org.junit.jupiter.api.Assertions.fail;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import vrec.frontend.elaborate.PimReader;
import vrec.frontend.model.Model;
import vrec.frontend.primitive.Catalogue;
import vrec.frontend.source.SourceFile;
import vrec.frontend.xml.XmlReader;
import vrec.hwdesc.HardwareReader;
import vrec.hwdesc.LibraryReader;
import vrec.hwdesc.Platform;
import vrec.kernel.exact.Progress;
import vrec.kernel.exact.SolverLibraries;
import vrec.kernel.file.PsmWriter;
import vrec.kernel.schedule.Scheduler;
import vrec.kernel.summary.Summary;
import vrec.kernel.verify.Verifier;

/** A model of black boxes on a platform, both written briefly. */
final class Fixture {
  static final SolverLibraries SOLVER =
      new SolverLibraries(Path.of("target", "cache"), warning -> fail(warning));

  final Model model;
  final Platform platform;

  /**
   * {@code times} lists each class with its time on any module, or with one for each module after
   * slashes.
   */
  Fixture(String content, String hardware, Map<String, String> times) {
    model =
        PimReader.read(
            XmlReader.parse(new SourceFile("m.xml", "<System Name='m'>" + content + "</System>")),
            Map.of(),
            new Catalogue(List.of()));
    StringBuilder library = new StringBuilder("<ImplLibrary>");
    new TreeMap<>(times)
        .forEach(
            (name, time) -> {
              String[] each = time.split(" / ", -1);
              for (int k = 0; k < each.length; k++) {
                library.append(
                    "<Primitive Class='%s'><Implementation ID='%d'><Parameter Name='VRE_EXEC_TIME' Value='%s'/><Parameter Name='VRE_PM_CLASS' Value='%s'/></Implementation></Primitive>"
                        .formatted(name, k, each[k], each.length == 1 ? "DSP" : k + 1));
              }
            });
    platform =
        new Platform(
            HardwareReader.read(new SourceFile("hw.xml", "<Hardware>" + hardware + "</Hardware>")),
            LibraryReader.read(new SourceFile("lib.xml", library + "</ImplLibrary>")));
  }

  static String modules(int count, int threads) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(
            id ->
                "<ProcessingModule ID='"
                    + id
                    + "' class='DSP'><Threads Value='"
                    + threads
                    + "'/></ProcessingModule>")
        .collect(Collectors.joining());
  }

  /** {@code edges[a][b]} is the bytes that task a sends to task b, or negative for no edge. */
  static String graph(int[][] edges) {
    StringBuilder xml = new StringBuilder();
    for (int task = 0; task < edges.length; task++) {
      StringBuilder ports = new StringBuilder();
      for (int other = 0; other < edges.length; other++) {
        if (other != task && edges[Math.min(task, other)][Math.max(task, other)] >= 0) {
          ports.append(
              "<%sPort Name='p%d' Type='T_UInt8' Size='%d'/>"
                  .formatted(
                      other < task ? "In" : "Out",
                      other,
                      edges[Math.min(task, other)][Math.max(task, other)]));
          xml.append(
              other < task
                  ? "<Signal From='t%d.p%d' To='t%d.p%d'/>\n".formatted(other, task, task, other)
                  : "");
        }
      }
      xml.append(
          "<Primitive Class='T%d'>%s</Primitive><Block Name='t%d' Class='T%d'/>\n"
              .formatted(task, ports, task, task));
    }
    return xml.toString();
  }

  Scheduler.Scheduled schedule(Scheduler.Method method, double budget) {
    Scheduler.Scheduled scheduled =
        new Scheduler(
                model,
                platform,
                new Scheduler.Options(method, Set.of(), Integer.MAX_VALUE, budget),
                SOLVER,
                Progress.NONE)
            .schedule();
    Verifier.verify(scheduled.psm(), Optional.of(platform));
    return scheduled;
  }

  Summary summary(Scheduler.Method method) {
    Scheduler.Scheduled scheduled = schedule(method, 1);
    return Summary.of(
        scheduled.psm(),
        platform,
        platform.hardware().modules(),
        Integer.MAX_VALUE,
        scheduled.bound());
  }

  String psmText(double budget) {
    return PsmWriter.write(schedule(Scheduler.Method.AUTO, budget).psm(), platform);
  }
}
