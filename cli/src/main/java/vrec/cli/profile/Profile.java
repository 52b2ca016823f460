package vrec.cli.profile;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import vrec.frontend.expression.Environment;
import vrec.frontend.expression.Expression;
import vrec.frontend.expression.Rational;
import vrec.frontend.expression.Value;
import vrec.frontend.model.Block;
import vrec.frontend.primitive.Operations;
import vrec.frontend.primitive.PrimitiveType;
import vrec.frontend.source.Span;
import vrec.frontend.xml.Grammar;
import vrec.frontend.xml.XmlWriter;
import vrec.hwdesc.ImplLibrary;
import vrec.hwdesc.ProcessingModule;
import vrec.kernel.graph.TextTable;
import vrec.kernel.psm.Builtin;

/**
 * What was measured on this machine. Each primitive's time is its operation count times one
 * measured factor, so that it carries over to other sizes.
 */
public final class Profile {

  /**
   * A vector unit's lanes only weigh vector against scalar operations here, so one figure serves
   * all machines.
   */
  private static final int LANES = 16;

  private record Total(PrimitiveType type, long calls, double micros, double cycles) {}

  private final SortedMap<String, Total> totals = new TreeMap<>();
  private final double handOverMicros;

  Profile(double handOverMicros) {
    this.handOverMicros = handOverMicros;
  }

  void add(Block block, long calls, double meanNanos) {
    Map<String, Value> names = new HashMap<>(block.signature().parameters());
    names.put("VRE_LANES", Rational.of(LANES));
    double cycles =
        Expression.parse(Operations.cycles(block.type()), Span.NONE)
            .evaluate(Environment.of(names), Span.NONE)
            .toDouble();
    totals.merge(
        block.type().name(),
        new Total(block.type(), calls, (double) calls * meanNanos / 1000, (double) calls * cycles),
        (a, b) ->
            new Total(
                a.type(), a.calls() + b.calls(), a.micros() + b.micros(), a.cycles() + b.cycles()));
  }

  public boolean hasMeasured(String primitive) {
    return totals.containsKey(primitive);
  }

  /** The primitives by their share of the time. */
  public String table() {
    double all = totals.values().stream().mapToDouble(Total::micros).sum();
    TextTable table = new TextTable().row("primitive", "share", "mean call");
    totals.values().stream()
        .sorted(Comparator.comparingDouble(total -> -total.micros()))
        .forEach(
            total ->
                table.row(
                    total.type().name(),
                    String.format(Locale.ROOT, "%4.1f %%", 100 * total.micros() / all),
                    rounded(total.micros() / (double) total.calls()) + " us"));
    return table.row("a hand-over between threads", "", rounded(handOverMicros) + " us").text();
  }

  public String hardwareText() {
    return new XmlWriter()
        .start("Hardware", "Name", "host", "Library", "host.lib.xml", "Version", Grammar.VERSION)
        .start("ProcessingModule", "ID", 1, "class", ProcessingModule.CPU)
        .empty("Threads", "Value", Runtime.getRuntime().availableProcessors())
        .empty("VectorOp", "vector_length", 32 * LANES, "element_length", 32)
        .end()
        .end()
        .text();
  }

  /** What was not measured is taken from {@code earlier}. */
  public String libraryText(ImplLibrary earlier) {
    Map<String, List<LibraryText.Entry>> primitives = new TreeMap<>();
    earlier
        .implementations()
        .forEach(
            (name, implementations) ->
                primitives.put(
                    name,
                    implementations.stream()
                        .map(
                            known ->
                                new LibraryText.Entry(
                                    known.on(), known.time().text(), known.maxTime().text()))
                        .toList()));
    totals.forEach(
        (name, total) ->
            primitives.put(
                name,
                List.of(
                    LibraryText.Entry.of(
                        ProcessingModule.CPU,
                        rounded(total.micros() / total.cycles())
                            + " * ("
                            + Operations.cycles(total.type())
                            + ")",
                        Operations.worst(total.type())))));
    for (Builtin builtin :
        List.of(
            Builtin.IN_COUNTER, Builtin.WAIT_ON_COUNTER, Builtin.COND_SIGNAL, Builtin.COND_WAIT)) {
      primitives.put(
          builtin.className(),
          List.of(LibraryText.Entry.of(ProcessingModule.CPU, rounded(handOverMicros / 2), "1")));
    }
    return LibraryText.of(
        "host",
        "Measured by vrec profile: microseconds for each operation, times the primitive's operation"
            + " count.\n"
            + "The times are means on a warm JVM, not guarantees.",
        primitives);
  }

  private static String rounded(double value) {
    return new BigDecimal(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }
}
