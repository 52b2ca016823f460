package vrec.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import vrec.cli.build.OutputFolder;
import vrec.cli.build.Pipeline;
import vrec.cli.show.ProgressLine;
import vrec.cli.show.TimelineText;
import vrec.hwdesc.Platform;
import vrec.kernel.timing.Simulator;
import vrec.kernel.timing.Timeline;

/** {@code vrec simulate}. */
@Command(
    description =
        "Predicts a PSM's timeline, without running any primitive. A PIM is scheduled first.",
    footer = {
      "",
      "Example:",
      "  vrec simulate build/rx/rx.psm.xml --hw sb3010.xml --trace predicted.json"
    })
final class SimulateCommand extends Subcommand {
  @Mixin ModelOptions model = new ModelOptions();
  @Mixin HardwareOptions hardware = new HardwareOptions();
  @Mixin ScheduleOptions schedule = new ScheduleOptions();

  @Option(names = "--json", description = "Prints one JSON object.")
  boolean json;

  @Option(
      names = "--trace",
      paramLabel = "FILE",
      description = "Writes the timeline, in Chrome's trace format.")
  Optional<Path> trace = Optional.empty();

  @Override
  public Integer call() {
    Pipeline.Settings settings = schedule.settings();
    Platform platform = hardware.load();
    Pipeline.Compiled compiled =
        Pipeline.compile(
            model.read(settings.resync()), platform, settings, new ProgressLine(err()), this::warn);
    Timeline timeline = new Timeline(compiled.psm().schedule(), Simulator.expected(platform));
    trace
        .map(Path::toAbsolutePath)
        .ifPresent(
            file ->
                OutputFolder.write(
                    requireNonNull(file.getParent()),
                    List.of(
                        OutputFolder.Entry.text(
                            String.valueOf(file.getFileName()), TimelineText.trace(timeline))),
                    List.of(model.file)));
    out()
        .print(
            json
                ? TimelineText.json(compiled, timeline)
                : TimelineText.forPeople(compiled, timeline));
    return 0;
  }
}
