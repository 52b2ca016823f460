package vrec.runtime.io;

import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Just enough JSON for SigMF metadata and traces, since the runtime uses no library. */
public final class Json {
  private static final int MAX_DEPTH = 200;
  private static final Pattern LITERAL =
      Pattern.compile("true|false|null|-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");

  private final String text;
  private final Map<String, String> leaves = new LinkedHashMap<>();
  private int at;

  private Json(String text) {
    this.text = text;
  }

  /** A text as a JSON string. */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int k = 0; k < text.length(); k++) {
      char c = text.charAt(k);
      if (c == '"' || c == '\\') {
        quoted.append('\\').append(c);
      } else if (c < ' ' || c > '~') {
        quoted.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        quoted.append(c);
      }
    }
    return quoted.append('"').toString();
  }

  /**
   * The first plain value at each path, such as {@code /global/core:datatype}; arrays add nothing
   * to a path.
   *
   * @throws IllegalArgumentException with the line, if the text is not JSON
   */
  static Map<String, String> leaves(String text) {
    Json json = new Json(text);
    json.value("", 0);
    return json.leaves;
  }

  private void value(String path, int depth) {
    if (depth > MAX_DEPTH) {
      throw fault("less nesting");
    }
    if (accept('{')) {
      items(
          '}',
          () -> {
            String key = string();
            expect(':');
            value(path + "/" + key, depth + 1);
          });
    } else if (accept('[')) {
      items(']', () -> value(path, depth + 1));
    } else if (text.startsWith("\"", at)) {
      leaves.putIfAbsent(path, string());
    } else {
      Matcher literal = LITERAL.matcher(text).region(at, text.length());
      if (!literal.lookingAt()) {
        throw fault("a value");
      }
      leaves.putIfAbsent(path, literal.group());
      at = literal.end();
    }
  }

  private void items(char close, Runnable item) {
    if (!accept(close)) {
      do {
        item.run();
      } while (accept(','));
      expect(close);
    }
  }

  /** Escapes stay as written: no key or value that is looked for has any. */
  private String string() {
    expect('"');
    int start = at;
    while (at < text.length() && text.charAt(at) != '"') {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    expect('"');
    return text.substring(start, at - 1);
  }

  private boolean accept(char c) {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    boolean found = at < text.length() && text.charAt(at) == c;
    at += found ? 1 : 0;
    return found;
  }

  private void expect(char c) {
    if (!accept(c)) {
      throw fault("'" + c + "'");
    }
  }

  private IllegalArgumentException fault(String expected) {
    long line = 1 + text.chars().limit(at).filter(c -> c == '\n').count();
    return new IllegalArgumentException("line " + line + ": expected " + expected);
  }
}
