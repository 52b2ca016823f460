package vrec.bench;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** How fast the receivers are as whole processes, start-up included. */
final class Throughput {
  private static final int TRIES = 3;
  private static final double SECONDS_OF_AIR = 10;

  /** The gain from a second thread is judged on these. */
  private static final List<Traffic> HEAVY =
      List.of(
          Traffic.DENSE,
          new Traffic(
              "802.11a, 54 Mbit/s, each acknowledged",
              "a",
              List.of(54.0, 24.0),
              List.of(1500, 14)));

  /** Seven rounds fix that gain only to about 0.1. */
  private static final int HEAVY_ROUNDS = 41;

  private static final List<Traffic> OTHERS =
      List.of(
          Traffic.even("a", "6"),
          new Traffic("802.11a, noise alone", "a", List.of(), List.of()),
          Traffic.even("b", "1"),
          Traffic.even("b", "2"),
          Traffic.even("b", "5.5"),
          Traffic.even("b", "11"));

  /** The receiver on two threads, and right after it what it is set against. */
  private record Round(Lab.Timed ours, Lab.Timed other) {
    double speedUp() {
      return other.seconds() / ours.seconds();
    }
  }

  private Throughput() {}

  static void measure(Lab lab, Optional<String> peer) throws IOException, InterruptedException {
    Lab.header(
        "Ten seconds of",
        "Rounds",
        "MS/s, one thread",
        "MS/s, two",
        "Two against one",
        "Lowest round",
        "Against real time",
        "Peak MB");
    for (Traffic traffic : HEAVY) {
      againstOneThread(lab, traffic, HEAVY_ROUNDS);
    }
    for (Traffic traffic : OTHERS) {
      againstOneThread(lab, traffic, Readings.ROUNDS);
    }
    if (peer.isPresent()) {
      System.out.println();
      againstPeer(lab, peer.get().replace("{}", "\"$1\""));
    }
  }

  private static void againstOneThread(Lab lab, Traffic traffic, int roundCount)
      throws IOException, InterruptedException {
    Recording recording = traffic.record(lab, SECONDS_OF_AIR);
    List<Round> rounds = new ArrayList<>();
    while (rounds.size() < roundCount) {
      rounds.add(new Round(recording.receive(lab, 2), recording.receive(lab, 1)));
    }
    double onTwo = new Readings(rounds, round -> recording.megasamples(round.ours())).median();
    Readings speedUps = new Readings(rounds, Round::speedUp);
    Lab.row(
        traffic.name(),
        roundCount,
        new Readings(rounds, round -> recording.megasamples(round.other())).median(),
        onTwo,
        speedUps.withInterval(),
        speedUps.lowest(),
        1e6 * onTwo / traffic.rateHz(),
        new Readings(rounds, round -> (double) round.ours().peakBytes() / 1e6).highest());
  }

  private static void againstPeer(Lab lab, String script) throws IOException, InterruptedException {
    Recording recording = Traffic.DENSE.record(lab, SECONDS_OF_AIR);
    List<Round> rounds = new ArrayList<>();
    while (rounds.size() < Readings.ROUNDS) {
      rounds.add(
          new Round(
              recording.receive(lab, 2), lab.run("sh", "-c", script, "peer", recording.file())));
    }
    Lab.header(
        "MS/s on the first file", "The peer", "Ratio", "Frames sent", "The peer's last line");
    Lab.row(
        new Readings(rounds, round -> recording.megasamples(round.ours())).median(),
        new Readings(rounds, round -> recording.megasamples(round.other())).median(),
        new Readings(rounds, Round::speedUp).withInterval(),
        recording.frames(),
        rounds.get(0).other().output().lines().reduce("", (earlier, last) -> last));
  }

  /**
   * The receiver's package, on the virtual machine and compiled ahead of time, against its model
   * compiled.
   */
  static void ofPackage(Lab lab) throws IOException, InterruptedException {
    lab.run("./vrec", "rvm", "pack", "examples/wlan11a/rx.xml", "-o", lab.file("rx.rap"));
    lab.run("./vrec", "compile", lab.file("rx.rap"), "--threads", 2, "-o", lab.file("ahead"));
    Map<String, List<Object>> ways = new LinkedHashMap<>();
    ways.put("Compiled from the PIM", List.of(lab.radio("a", "rx", 2)));
    ways.put("Compiled from the package", List.of(lab.file("ahead/wlan11a-rx")));
    ways.put("On the machine", List.of("./vrec", "rvm", "run", lab.file("rx.rap")));
    Recording brief = Traffic.DENSE.record(lab, SECONDS_OF_AIR / 4);
    Recording whole = Traffic.DENSE.record(lab, SECONDS_OF_AIR);
    Map<String, Lab.Timed> best = new LinkedHashMap<>();
    for (int run = 0; run < TRIES; run++) {
      for (Map.Entry<String, List<Object>> way : ways.entrySet()) {
        best.merge(
            way.getKey(),
            whole.receive(lab, way.getValue()),
            (a, b) -> a.seconds() < b.seconds() ? a : b);
      }
    }
    Lab.header(
        "802.11a at 54 Mbit/s",
        "MS/s",
        "Against the first",
        "Peak MB, 10 s of air",
        "Peak MB, 2.5 s");
    for (Map.Entry<String, Lab.Timed> way : best.entrySet()) {
      Lab.row(
          way.getKey(),
          whole.megasamples(way.getValue()),
          best.values().iterator().next().seconds() / way.getValue().seconds(),
          (double) way.getValue().peakBytes() / 1e6,
          (double) brief.receive(lab, requireNonNull(ways.get(way.getKey()))).peakBytes() / 1e6);
    }
  }
}
