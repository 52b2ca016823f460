package vrec.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import vrec.kernel.schedule.Scheduler;

class RandomModelTest {
  private static final Map<String, String> FEATURES =
      new TreeMap<>(
          Map.of(
              "spread",
              "\"shape\":\"spread\"",
              "dealt",
              "\"shape\":\"dealt\"",
              "claimed",
              "\"shape\":\"claimed\"",
              "several to a turn",
              "VRE_PER_TURN\" Value=\"([2-9]|\\d\\d)",
              "pieces",
              "VRE_PIECE_FROM",
              "buffers",
              "<Buffer",
              "do-while counters",
              "VreInCntFlag",
              "dynamic counters",
              "VreInCntMem",
              "accelerator",
              "VRE_MAP_ID\" Value=\"5"));

  @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void aCompiledModelPrintsWhatItsReferenceRunPrints(
      @ForAll long seed, @ForAll Scheduler.Method method) throws Exception {
    try (Workspace space = new Workspace(seed)) {
      Vrec.Outcome outcome = space.compile("m.xml", "out", "--scheduler", method);
      assertEquals(0, outcome.status(), outcome.err());
      space.requireReferenceOutput("out", seed);
      String seen = outcome.out() + Files.readString(space.folder.resolve("out/m.psm.xml"));
      FEATURES.forEach(
          (feature, pattern) ->
              Statistics.label(feature)
                  .collect(Pattern.compile(pattern).matcher(seen).find())
                  .coverage(runs -> runs.check(true).count(count -> count > 0)));
    }
  }

  @Property(tries = 10, seed = "2", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void aPsmGivesTheSameBytesAsItsPim(@ForAll long seed) throws Exception {
    try (Workspace space = new Workspace(seed)) {
      assertEquals(
          space.compile("m.xml", "first").field("makespan"),
          space.compile("first/m.psm.xml", "second").field("makespan"));
      assertEquals(
          Files.readString(space.folder.resolve("first/m.psm.xml")),
          Files.readString(space.folder.resolve("second/m.psm.xml")));
      assertEquals(
          -1,
          Files.mismatch(
              space.folder.resolve("first/m.jar"), space.folder.resolve("second/m.jar")));
      Vrec.Outcome simulated =
          Vrec.succeed(
              "simulate",
              space.folder.resolve("first/m.psm.xml"),
              "--hw",
              space.folder.resolve("hw.xml"),
              "--json");
      assertTrue(simulated.out().contains("\"end\":" + simulated.field("makespan") + "}"));
    }
  }
}
