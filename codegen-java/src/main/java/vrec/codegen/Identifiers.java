package vrec.codegen;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import vrec.frontend.source.UniqueNames;

/**
 * Makes Java names from a model's, which may be any text. They are plain ASCII, and differ from
 * each other in more than letter case.
 */
final class Identifiers {
  private static final int LONGEST = 40;

  private final UniqueNames taken = new UniqueNames("_");

  Identifiers(String... reserved) {
    Stream.of(reserved).forEach(name -> taken.take(name.toLowerCase(Locale.ROOT)));
  }

  /** {@code Re path/2} becomes {@code rePath2}. */
  static String camel(String text) {
    String plain =
        Normalizer.normalize(
                text.substring(Math.max(0, text.length() - LONGEST)), Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "");
    StringBuilder name = new StringBuilder();
    for (String word : plain.split("[^A-Za-z0-9]+", -1)) {
      if (!word.isEmpty()) {
        name.append(
                name.isEmpty()
                    ? Character.toLowerCase(word.charAt(0))
                    : Character.toUpperCase(word.charAt(0)))
            .append(word.substring(1));
      }
    }
    // The last two would hide the packages that generated code names.
    boolean fits =
        SourceVersion.isName(name, SourceVersion.RELEASE_17)
            && !Set.of("yield", "record", "var", "java", "vrec").contains(name.toString());
    return fits
        ? name.toString()
        : name.isEmpty() || Character.isDigit(name.charAt(0)) ? "x" + name : name + "_";
  }

  String member(String text) {
    String name = camel(text);
    return name + taken.take(name.toLowerCase(Locale.ROOT)).substring(name.length());
  }

  String type(String text) {
    String name = member(text);
    return Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }
}
