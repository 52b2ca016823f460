package vrec.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A file of {@link Traffic}. A run on it counts only if every frame is received. */
record Recording(Path file, String phy, long samples, long frames) {
  Lab.Timed receive(Lab lab, int threads) throws IOException, InterruptedException {
    return receive(lab, List.of(lab.radio(phy, "rx", threads)));
  }

  Lab.Timed receive(Lab lab, List<Object> program) throws IOException, InterruptedException {
    Path output = lab.file("got.pcap");
    Lab.Timed timed =
        lab.run(
            Stream.concat(program.stream(), Stream.of("--in", file, "--out", output, "--stats"))
                .toArray());
    // Else the next run would pay for truncating it, or share the machine with its write-back.
    Files.delete(output);
    if ((long) timed.number("(\\d+) good frames") != frames) {
      throw new IllegalStateException(
          "not all " + frames + " frames were received: " + timed.output());
    }
    return timed;
  }

  /** Millions a second. */
  double megasamples(Lab.Timed run) {
    return (double) samples / run.seconds() / 1e6;
  }
}
