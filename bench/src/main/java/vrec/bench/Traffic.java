package vrec.bench;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import vrec.cli.air.Air;
import vrec.cli.air.Packet;

/**
 * What is on the air. {@code rates} and {@code lengths} give the frames that follow each other in
 * turn; none for noise alone.
 */
record Traffic(String name, String phy, List<Double> rates, List<Integer> lengths) {
  static final Traffic DENSE = even("a", "54");

  private static final double SNR_DB = 35;

  /** Frames of 1500 bytes, back to back. */
  static Traffic even(String phy, String megabits) {
    return new Traffic(
        "802.11" + phy + ", " + megabits + " Mbit/s",
        phy,
        List.of(Double.valueOf(megabits)),
        List.of(1500));
  }

  double rateHz() {
    return phy.equals("a") ? 20e6 : 22e6;
  }

  /** Replaces any earlier recording of that length. */
  Recording record(Lab lab, double seconds) throws IOException, InterruptedException {
    Random random = new Random(1);
    List<Packet> packets =
        IntStream.range(0, 16 * rates.size())
            .map(k -> k % rates.size())
            .mapToObj(k -> Packet.random(rates.get(k), lengths.get(k), false, random))
            .toList();
    Air clean =
        packets.isEmpty()
            ? lab.transmit("a", List.of(Packet.random(6, 100, false, random)))
                .first(0)
                .first(4_000_000)
            : lab.transmit(phy, packets);
    byte[] stretch = clean.withNoise(packets.isEmpty() ? 10 : SNR_DB, random).scaled(0.4).cs16();
    long copies = (long) Math.ceil(seconds * rateHz() / clean.size());
    Path path = lab.file(seconds + "s.cs16");
    try (OutputStream file = Files.newOutputStream(path)) {
      for (long copy = 0; copy < copies; copy++) {
        file.write(stretch);
      }
    }
    // Else the system would write it back during the first timed runs.
    lab.run("sync", path);
    return new Recording(path, phy, copies * clean.size(), copies * packets.size());
  }
}
