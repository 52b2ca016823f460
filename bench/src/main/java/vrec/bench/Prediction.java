package vrec.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * What a profiled library predicts for the 802.11a receiver, against its runs. The prediction
 * leaves start-up and warming out, and so does the difference between a long run and a short one.
 */
final class Prediction {
  private static final String MODEL = "examples/wlan11a/rx.xml";

  /** In microseconds a frame. */
  private record Round(double predicted, double warm, double whole) {
    double percentOff(double measured) {
      return Math.rint(100 * (predicted / measured - 1));
    }
  }

  private Prediction() {}

  static void measure(Lab lab) throws IOException, InterruptedException {
    Recording brief = Traffic.DENSE.record(lab, 5);
    Recording whole = Traffic.DENSE.record(lab, 20);
    Lab.header(
        "Threads",
        "Predicted us a frame",
        "Measured, warm",
        "Error %",
        "Measured, whole process of 20 s of air",
        "Error %");
    for (int threads = 1; threads <= 2; threads++) {
      List<Round> rounds = new ArrayList<>();
      while (rounds.size() < Readings.ROUNDS) {
        double predicted = predictedMicros(lab, threads, brief, whole.frames());
        double briefMicros = 1e6 * brief.receive(lab, threads).seconds();
        double wholeMicros = 1e6 * whole.receive(lab, threads).seconds();
        rounds.add(
            new Round(
                predicted / (double) whole.frames(),
                (wholeMicros - briefMicros) / (double) (whole.frames() - brief.frames()),
                wholeMicros / (double) whole.frames()));
      }
      Lab.row(
          threads,
          new Readings(rounds, Round::predicted).median(),
          new Readings(rounds, Round::warm).median(),
          new Readings(rounds, round -> round.percentOff(round.warm())).withInterval(),
          new Readings(rounds, Round::whole).median(),
          new Readings(rounds, round -> round.percentOff(round.whole())).withInterval());
    }
  }

  /** For so many frames, from a new profile. */
  private static double predictedMicros(Lab lab, int threads, Recording typical, long frames)
      throws IOException, InterruptedException {
    lab.run("./vrec", "profile", MODEL, "--in", typical.file(), "-o", lab.file("profile"));
    return lab.run(
            "./vrec",
            "simulate",
            MODEL,
            "--hw",
            lab.file("profile/host.xml"),
            "--threads",
            threads,
            "-D",
            "Frames=" + frames,
            "--json")
        .field("makespan");
  }
}
