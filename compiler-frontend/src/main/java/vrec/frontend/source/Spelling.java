package vrec.frontend.source;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Finds what a user probably meant. */
public final class Spelling {
  private static final int LISTED = 12;
  private static final int COMPARED = 500;
  private static final int LONGEST = 80;

  private Spelling() {}

  /**
   * Suggests the closest of the known names, or else lists a few. {@code kind} is in the plural.
   */
  public static String hint(String wrong, Collection<String> known, String kind) {
    String best = null;
    int least = Math.max(1, (wrong.length() + 1) / 3) + 1;
    for (String name : known.stream().limit(COMPARED).toList()) {
      if (Math.max(name.length(), wrong.length()) <= LONGEST) {
        int distance = distance(wrong.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
        if (distance < Math.min(least, Math.max(1, wrong.length()))) {
          least = distance;
          best = name;
        }
      }
    }
    if (best != null) {
      return "did you mean '" + best + "'?";
    }
    return known.isEmpty()
        ? "there are no " + kind + " here"
        : "the "
            + kind
            + " here are "
            + known.stream().limit(LISTED).collect(Collectors.joining(", "))
            + (known.size() > LISTED ? ", ..." : "");
  }

  /**
   * The name itself if it is known, else the only known one that differs from it in letter case
   * alone.
   */
  public static Optional<String> anyCase(String name, Collection<String> known) {
    if (known.contains(name)) {
      return Optional.of(name);
    }
    List<String> alike = known.stream().filter(name::equalsIgnoreCase).toList();
    return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
  }

  /** Edits needed, a swap of neighbours counting as one. */
  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        edits[i][j] =
            i == 0 || j == 0
                ? i + j
                : Math.min(
                    Math.min(edits[i - 1][j], edits[i][j - 1]) + 1,
                    edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
