package vrec.kernel.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import vrec.frontend.source.Diagnostic;

/** Rows of text in aligned columns. */
public final class TextTable {
  /** A longer cell pushes its own row out, and no other. */
  private static final int WIDEST = 48;

  private final List<List<String>> rows = new ArrayList<>();

  public TextTable row(Object... cells) {
    rows.add(Stream.of(cells).map(cell -> Diagnostic.printable(cell.toString())).toList());
    return this;
  }

  /** Each line starts with two spaces. */
  public String text() {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int k = 0; k < row.size(); k++) {
        widths[k] = Math.max(widths[k], Math.min(WIDEST, row.get(k).length()));
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int k = 0; k < row.size(); k++) {
        line.append("  ")
            .append(row.get(k))
            .append(" ".repeat(Math.max(0, widths[k] - row.get(k).length())));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
