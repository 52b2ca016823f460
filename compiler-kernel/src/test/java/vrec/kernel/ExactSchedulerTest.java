package vrec.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vrec.hwdesc.Time;
import vrec.kernel.schedule.Scheduler;
import vrec.kernel.summary.Summary;
import vrec.kernel.timing.Simulator;

class ExactSchedulerTest {
  private static final String INTERCONNECT = "<Interconnect TimePerByte='1'/>";

  private static int[][] edges(Random random, int tasks, double density) {
    return Stream.generate(
            () ->
                IntStream.range(0, tasks)
                    .map(k -> random.nextDouble() < density ? random.nextInt(9) : -1)
                    .toArray())
        .limit(tasks)
        .toArray(int[][]::new);
  }

  private static Map<String, String> library(int[][] times) {
    return IntStream.range(0, times.length)
        .boxed()
        .collect(
            Collectors.toMap(
                task -> "T" + task,
                task ->
                    IntStream.of(times[task])
                        .mapToObj(String::valueOf)
                        .collect(Collectors.joining(" / "))));
  }

  /** Tries every order and mapping. */
  private static int optimum(int[][] edges, int[][] times, int[] modules, int[] ends, int[] free) {
    int best =
        IntStream.of(modules).allMatch(module -> module >= 0)
            ? IntStream.of(ends).max().orElseThrow()
            : Integer.MAX_VALUE;
    for (int next = 0; next < times.length; next++) {
      int task = next;
      int[] before = IntStream.range(0, task).filter(other -> edges[other][task] >= 0).toArray();
      for (int module = 0;
          module < free.length
              && modules[task] < 0
              && IntStream.of(before).allMatch(other -> modules[other] >= 0);
          module++) {
        int[] later = free.clone();
        for (int other : before) {
          later[module] =
              Math.max(
                  later[module], ends[other] + (modules[other] == module ? 0 : edges[other][task]));
        }
        later[module] += times[task][module % times[task].length];
        ends[task] = later[module];
        modules[task] = module;
        best = Math.min(best, optimum(edges, times, modules, ends, later));
        modules[task] = -1;
      }
    }
    return best;
  }

  @Test
  void findsAndProvesWhatAnExhaustiveSearchFinds() {
    for (int seed = 0; seed < 24; seed++) {
      Random random = new Random(seed);
      int modules = 2 + seed % 2;
      int kinds = seed % 3 == 0 ? modules : 1;
      int[][] edges = edges(random, 6, 0.35);
      int[][] times =
          Stream.generate(() -> random.ints(kinds, 0, 12).toArray()).limit(6).toArray(int[][]::new);
      Summary summary =
          new Fixture(
                  Fixture.graph(edges), Fixture.modules(modules, 1) + INTERCONNECT, library(times))
              .summary(Scheduler.Method.AUTO);
      assertEquals(
          optimum(
                  edges,
                  times,
                  IntStream.range(0, 6).map(k -> -1).toArray(),
                  new int[6],
                  new int[modules])
              * Time.PER_MICROSECOND,
          summary.makespan(),
          "seed " + seed);
      assertTrue(summary.isOptimal(), "seed " + seed);
    }
  }

  /** The budget runs out, which is where timing could leak into the result. */
  @Test
  void givesTheSameBytesUnderLoad() {
    Random random = new Random(1);
    Map<String, String> times =
        library(
            Stream.generate(() -> new int[] {1 + random.nextInt(40)})
                .limit(45)
                .toArray(int[][]::new));
    times.putAll(Map.of("vreInCounter", "1.5", "vreWaitOnCounter", "0.5"));
    String graph = Fixture.graph(edges(random, 45, 0.08));
    Supplier<Fixture> fixture =
        () -> new Fixture(graph, Fixture.modules(2, 2) + INTERCONNECT, times);
    String alone = fixture.get().psmText(0.2);
    List<CompletableFuture<String>> together =
        Stream.generate(
                () ->
                    CompletableFuture.supplyAsync(
                        () -> fixture.get().psmText(0.2), task -> new Thread(task).start()))
            .limit(4)
            .toList();
    together.forEach(result -> assertEquals(alone, result.join()));
    Fixture one = fixture.get();
    assertTrue(
        Simulator.expected(one.platform)
                .makespan(one.schedule(Scheduler.Method.AUTO, 0.2).psm().schedule())
            < one.summary(Scheduler.Method.LIST).makespan());
  }

  @ParameterizedTest
  @CsvSource({"6,1,30", "1,2,22"})
  void aForkIsSplitOnlyIfSynchronizingIsCheap(String cost, int threads, long makespan) {
    Summary summary =
        new Fixture(
                Fixture.graph(new int[][] {{-1, 0, 0}, {-1, -1, -1}, {-1, -1, -1}}),
                Fixture.modules(4, 1),
                Map.of(
                    "T0",
                    "10",
                    "T1",
                    "10",
                    "T2",
                    "10",
                    "vreInCounter",
                    cost,
                    "vreWaitOnCounter",
                    cost))
            .summary(Scheduler.Method.AUTO);
    assertEquals(
        List.of(threads, makespan * Time.PER_MICROSECOND, true),
        List.of(summary.threads(), summary.makespan(), summary.isOptimal()));
  }

  @Test
  void ofEqualMakespansTheOneWithFewerThreadsWins() {
    int[][] none = edges(new Random(1), 4, 0);
    assertEquals(
        2,
        new Fixture(
                Fixture.graph(none),
                Fixture.modules(1, 8),
                library(new int[][] {{9}, {3}, {3}, {3}}))
            .summary(Scheduler.Method.AUTO)
            .threads());
  }

  @Test
  void aChainIsCutWithoutWaitsAndItsSignalsShareBuffers() {
    String chain =
        "<Primitive Class='E' Elementwise='N'><Parameter Name='N' Value='512'/><InPort Name='X'"
            + " Type='T_UInt8' Size='$N'/><OutPort Name='Z' Type='T_UInt8'"
            + " Size='$N'/></Primitive><Signal From='VRE_ZERO' To='e0.X'/>"
            + IntStream.range(0, 6)
                .mapToObj(
                    k ->
                        "<Block Name='e"
                            + k
                            + "' Class='E'/>"
                            + (k == 0
                                ? ""
                                : "<Signal From='e" + (k - 1) + ".Z' To='e" + k + ".X'/>"))
                .collect(Collectors.joining());
    Summary cut =
        new Fixture(chain, Fixture.modules(1, 4), Map.of("E", "$N/32/$VRE_LANES"))
            .summary(Scheduler.Method.AUTO);
    assertEquals(
        List.of(6 * 4 * Time.PER_MICROSECOND, 24, 0),
        List.of(cut.makespan(), cut.tasks(), cut.syncTasks()));
    assertEquals(
        Map.of(1, 3 * 512L),
        new Fixture(chain, Fixture.modules(1, 1), Map.of("E", "1"))
            .summary(Scheduler.Method.AUTO)
            .bytesByModule());
  }
}
