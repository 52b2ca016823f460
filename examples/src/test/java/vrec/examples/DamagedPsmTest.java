package vrec.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Whatever is done to a PSM, it is refused, or it still gives the reference output. */
class DamagedPsmTest {
  private static final int MODELS = Integer.getInteger("models", 12);
  private static final int DAMAGES = 9;

  @Test
  @Timeout(3000)
  void refusedOrHarmless() throws Exception {
    int[] outcomes = new int[2];
    for (int seed = 0; seed < MODELS; seed++) {
      try (Workspace space = new Workspace(seed)) {
        assertEquals(0, space.compile("m.xml", "out", "--emit", "psm").status());
        Random random = new Random(seed);
        for (int trial = 0; trial < 2 * DAMAGES; trial++) {
          damage(space.folder, trial % DAMAGES, random);
          Vrec.Outcome outcome = space.compile("damaged.xml", "again");
          outcomes[outcome.status()]++;
          if (outcome.status() == 0) {
            space.requireReferenceOutput("again", trial);
          } else {
            assertTrue(
                outcome.err().matches("(?s).*damaged.xml:\\d+:\\d+: error.*"), outcome.err());
          }
        }
      }
    }
    assertTrue(outcomes[0] > 0 && outcomes[1] > outcomes[0], Arrays.toString(outcomes));
  }

  @Test
  @Timeout(3000)
  void movingATaskIsOneNumberAndResync() throws Exception {
    for (int seed = 0; seed < MODELS; seed++) {
      try (Workspace space = new Workspace(seed)) {
        assertEquals(0, space.compile("m.xml", "out", "--emit", "psm").status());
        Random random = new Random(seed);
        for (int trial = 0; trial < 3; trial++) {
          edit(
              space.folder,
              psm -> {
                List<Element> movable =
                    named(psm, "Task").stream()
                        .filter(
                            task ->
                                parameter(task, "VRE_THREAD_ID").getAttribute("Value").equals("1")
                                    && !task.getAttribute("Class").matches("(?i)vre.*"))
                        .toList();
                Element module = parameter(pick(movable, random), "VRE_MAP_ID");
                module.setAttribute("Value", module.getAttribute("Value").equals("1") ? "2" : "1");
              });
          Vrec.Outcome outcome = space.compile("damaged.xml", "again", "--resync");
          assertEquals(0, outcome.status(), "seed " + seed + ": " + outcome.err());
          space.requireReferenceOutput("again", trial);
        }
      }
    }
  }

  private static void edit(Path folder, Consumer<Document> change) throws Exception {
    Document psm =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("out/m.psm.xml").toFile());
    change.accept(psm);
    TransformerFactory.newDefaultInstance()
        .newTransformer()
        .transform(new DOMSource(psm), new StreamResult(folder.resolve("damaged.xml").toFile()));
  }

  private static void damage(Path folder, int kind, Random random) throws Exception {
    edit(
        folder,
        psm -> {
          List<Element> tasks = named(psm, "Task");
          List<Element> syncs =
              tasks.stream()
                  .filter(
                      task ->
                          task.getAttribute("Class")
                              .matches("vre(InCounter|WaitOnCounter|Cond.*|Deposit)"))
                  .toList();
          Element task = pick(kind < 4 && !syncs.isEmpty() ? syncs : tasks, random);
          List<Element> beside =
              tasks.stream()
                  .filter(other -> other.getParentNode().equals(task.getParentNode()))
                  .toList();
          Element neighbour =
              beside.get(
                  Math.floorMod(
                      beside.indexOf(task) + pick(List.of(-2, -1, 1, 2), random), beside.size()));
          switch (kind) {
            case 0, 4 -> task.getParentNode().removeChild(task);
            case 1, 5 ->
                swap(
                    parameter(task, "VRE_SCHED_ID"), parameter(neighbour, "VRE_SCHED_ID"), "Value");
            case 2, 7 ->
                named(psm, "Parameter").stream()
                    .filter(
                        number ->
                            number.getParentNode().equals(task)
                                && number
                                    .getAttribute("Name")
                                    .matches(
                                        "P|Interval|InitialValue|VRE_(PER_TURN|SLOTS|PIECE_TO)"))
                    .findFirst()
                    .ifPresent(
                        number ->
                            number.setAttribute(
                                "Value",
                                number.getAttribute("Value") + pick(List.of("+1", "-1"), random)));
            case 3 ->
                swapAny(
                    named(psm, "MemoryLink").stream()
                        .filter(link -> syncs.contains(link.getParentNode()))
                        .toList(),
                    "Link",
                    random);
            case 6 ->
                swap(
                    parameter(task, "VRE_MAP_ID"),
                    parameter(pick(tasks, random), "VRE_MAP_ID"),
                    "Value");
            default -> swapAny(named(psm, "Buffer"), "Name", random);
          }
        });
  }

  private static void swapAny(List<Element> elements, String attribute, Random random) {
    int first = random.nextInt(Math.max(1, elements.size() - 1));
    if (elements.size() > 1) {
      swap(elements.get(first), elements.get(first + 1), attribute);
    }
  }

  private static void swap(Element a, Element b, String attribute) {
    String value = a.getAttribute(attribute);
    a.setAttribute(attribute, b.getAttribute(attribute));
    b.setAttribute(attribute, value);
  }

  private static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static List<Element> named(Document psm, String tag) {
    NodeList found = psm.getElementsByTagName(tag);
    return IntStream.range(0, found.getLength()).mapToObj(k -> (Element) found.item(k)).toList();
  }

  /** A task's own parameters come before its subtasks'. */
  private static Element parameter(Element task, String name) {
    NodeList found = task.getElementsByTagName("Parameter");
    return IntStream.range(0, Integer.MAX_VALUE)
        .mapToObj(k -> (Element) found.item(k))
        .filter(parameter -> parameter.getAttribute("Name").equals(name))
        .findFirst()
        .orElseThrow();
  }
}
