package vrec.examples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A seeded model of core primitives, with hardware to match. Each step triggers the next, which
 * rules races out and, since triggers bind only what conflicts, leaves all the parallelism.
 */
final class RandomModel {
  private static final List<String> HEAVY = List.of("Add", "Mult", "ReadBuffer", "Sum");
  private static final List<String> LIGHT =
      List.of(
          "Constant",
          "Modulo",
          "Load",
          "Store",
          "Accumulate",
          "WriteBuffer",
          "Read",
          "Write",
          "StopIf",
          "SetFlag",
          "GetFlag");

  private final Random random;
  private final String type;
  private int names;

  private RandomModel(long seed) {
    random = new SplittableRandom(seed).longs(1).mapToObj(Random::new).findFirst().orElseThrow();
    type = pick(List.of("T_SInt32", "T_SInt32", "T_UInt8", "T_SInt16", "T_UInt32", "T_SInt64"));
  }

  /** Writes m.xml, hw.xml, hw.lib.xml and in.bin. */
  static void write(long seed, Path folder) throws IOException {
    RandomModel model = new RandomModel(seed);
    Files.writeString(folder.resolve("m.xml"), model.pim());
    Files.writeString(folder.resolve("hw.xml"), model.hardware());
    Files.writeString(folder.resolve("hw.lib.xml"), model.library());
    byte[] input = new byte[8 * model.random.nextInt(200)];
    model.random.nextBytes(input);
    Files.write(folder.resolve("in.bin"), input);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String pim() {
    Level top = new Level(2, List.of(), List.of());
    top.xml.append(
        "<Stream Name='in' Direction='In' Type='%s'/><Stream Name='out' Direction='Out' Type='%s'/>\n"
            .formatted(type, type));
    top.declare(3, "");
    top.steps(4);
    top.value = top.loop();
    top.memories.forEach(memory -> top.write(top.block("Load", "Size='8' M='" + memory + "'")));
    top.counters.forEach(
        counter ->
            top.write(
                top.block(
                    "ReadBuffer", "Size='8' M='" + top.memories.get(0) + "' C='" + counter + "'")));
    top.write(top.value);
    return "<System Name='m'>\n" + top.xml + "</System>";
  }

  /**
   * The content of the System or of a module. All its signals have 8 elements, but for those that
   * steer.
   */
  private final class Level {
    final StringBuilder xml = new StringBuilder();
    final List<String> memories;
    final List<String> counters;
    final int depth;
    String value = "In";
    String done = "Start";

    Level(int depth, List<String> memories, List<String> counters) {
      this.depth = depth;
      this.memories = new ArrayList<>(memories);
      this.counters = new ArrayList<>(counters);
    }

    void declare(int count, String more) {
      for (int k = 0; k < count; k++) {
        memories.add(
            memory(
                "Size='11' Value='"
                    + random
                        .ints(11, 0, 100)
                        .mapToObj(String::valueOf)
                        .collect(Collectors.joining(" "))
                    + "'"
                    + more,
                type));
        counters.add(
            memory(
                "Value='" + random.nextInt(9) + "'" + more,
                pick(List.of("T_UInt8", "T_SInt16", "T_SInt64"))));
      }
      value = depth == 2 ? block("Read", "Size='8' S='in'") : value;
    }

    String memory(String attributes, String memoryType) {
      String name = "M" + names++;
      xml.append("<Memory Name='%s' Type='%s' %s/>\n".formatted(name, memoryType, attributes));
      return name;
    }

    void signal(String from, String to) {
      xml.append("<Signal From='%s' To='%s'/>\n".formatted(from, to));
    }

    String next(String stem) {
      String name = stem + names++;
      signal(done, name + ".Start");
      done = name + ".Done";
      return name;
    }

    String block(String primitive, String attributes, String... inputs) {
      String name = next("b");
      xml.append(
          "<Block Name='%s' Class='%s' Type='%s' %s/>\n"
              .formatted(name, primitive, type, attributes));
      IntStream.range(0, inputs.length)
          .forEach(k -> signal(inputs[k], name + (k == 0 ? ".X" : ".Y")));
      return name + ".Z";
    }

    void write(String data) {
      block("Write", "Size='8' S='out'", data);
    }

    String small(int divisor) {
      return block("Modulo", "Divisor='" + divisor + "'", block("Sum", "Size='8'", value));
    }

    void steps(int count) {
      for (int k = 0; k < count; k++) {
        String ring = "Size='8' M='" + pick(memories) + "' C='" + pick(counters) + "'";
        switch (random.nextInt(depth > 0 ? 14 : 10)) {
          case 0 -> write(value);
          case 1 ->
              value = block("Accumulate", "Size='8' Factor='3' M='" + pick(memories) + "'", value);
          case 2 -> block("WriteBuffer", ring, value);
          case 3 -> value = block("Add", "Size='8'", value, block("Read", "Size='8' S='in'"));
          case 4, 5 ->
              value = block("Add", "Size='8'", block("Mult", "Size='8'", value, value), value);
          case 10, 11 -> value = loop();
          case 12, 13 -> value = branch();
          default -> value = block("Add", "Size='8'", value, block("ReadBuffer", ring));
        }
      }
    }

    String module(String name, Consumer<Level> first, Consumer<Level> last) {
      Level inner = new Level(depth - 1, memories, counters);
      inner.declare(random.nextInt(2), random.nextInt(4) == 0 ? " Persistent='true'" : "");
      first.accept(inner);
      inner.steps(1 + random.nextInt(5));
      last.accept(inner);
      inner.signal(inner.value, "Z");
      xml.append(
          "<Module Name='%s'><InPort Name='In' Type='%s' Size='8'/><OutPort Name='Z' Type='%s' Size='8'/>\n%s</Module>\n"
              .formatted(name, type, type, inner.xml));
      signal(value, name + ".In");
      return name + ".Z";
    }

    String loop() {
      String count = memory("", type);
      String hints =
          "<Parameter Name='VRE_EXPECTED_ITERATIONS' Value='%d'/><Parameter Name='VRE_BATCH' Value='%d'/>"
              .formatted(pick(List.of(4, 16, 200)), random.nextInt(2));
      int kind = random.nextInt(3);
      if (kind == 0) {
        return module(
            next("for"),
            inner ->
                inner
                    .xml
                    .append(hints)
                    .append(
                        "<Parameter Name='VRE_CONST_FOR' Value='"
                            + pick(List.of(0, 1, 5, 37))
                            + "'/>"),
            inner -> {});
      }
      if (kind == 1) {
        block("Store", "M='" + count + "'", small(23));
        return module(
            next("dynamic"),
            inner ->
                inner
                    .xml
                    .append(hints)
                    .append("<MemoryLink Name='VRE_DYNAMIC_FOR' Link='" + count + "'/>"),
            inner -> {});
      }
      boolean testsFirst = random.nextBoolean();
      Consumer<Level> test =
          inner -> {
            inner.xml.append(hints).append("<Flag Name='Stop'/>");
            String step =
                testsFirst
                    ? inner.block("Constant", "Value='1'")
                    : inner.block("Add", "", inner.small(3), inner.block("Constant", "Value='1'"));
            inner.block(
                "StopIf",
                "Limit='" + (1 + random.nextInt(25)) + "' VRE_DO_WHILE='Stop'",
                inner.block("Accumulate", "M='" + count + "'", step));
          };
      return module(
          next("while"), testsFirst ? test : inner -> {}, testsFirst ? inner -> {} : test);
    }

    String branch() {
      String selector = small(3);
      String select = next("select");
      String end = "end" + names++;
      xml.append(
          "<Block Name='%s' Class='Select'/><Block Name='%s' Class='EndSelect'/>\n"
              .formatted(select, end));
      signal(selector, select + ".Case");
      for (String port :
          pick(List.of(List.of("Case0", "Default"), List.of("Case1", "Case2"), List.of("Case1")))) {
        String arm = "arm" + names++;
        signal(select + "." + port, arm + ".Start");
        signal(module(arm, inner -> {}, inner -> {}), end + "." + port);
      }
      done = end + ".Done";
      return end + ".Z";
    }
  }

  private String hardware() {
    return "<Hardware><ProcessingModule ID='1' class='DSP'><Threads Value='%d'/></ProcessingModule><ProcessingModule ID='2' class='DSP'/>%s<Interconnect Latency='%s'/></Hardware>"
        .formatted(
            1 + random.nextInt(3),
            random.nextBoolean() ? "<ProcessingModule ID='5' class='ACC'/>" : "",
            pick(List.of("0", "0.5")));
  }

  private String library() {
    StringBuilder xml = new StringBuilder("<ImplLibrary>");
    String entry =
        "<Primitive Class='%s'><Implementation ID='%d'><Parameter Name='VRE_EXEC_TIME'"
            + " Value='%s'/><Parameter Name='VRE_PM_CLASS'"
            + " Value='%s'/></Implementation></Primitive>\n";
    HEAVY.forEach(
        primitive ->
            xml.append(
                entry.formatted(
                    primitive, 1, random.nextInt(30) + " + $Size * " + random.nextInt(6), "DSP")));
    xml.append(entry.formatted(pick(HEAVY), 2, "1", "ACC"));
    LIGHT.forEach(primitive -> xml.append(entry.formatted(primitive, 1, random.nextInt(3), "DSP")));
    String sync = pick(List.of("0", "0.5", "6"));
    Stream.of("vreInCounter", "vreWaitOnCounter", "vreCondWait", "vreCondSignal")
        .forEach(primitive -> xml.append(entry.formatted(primitive, 1, sync, "DSP")));
    return xml + "</ImplLibrary>";
  }
}
