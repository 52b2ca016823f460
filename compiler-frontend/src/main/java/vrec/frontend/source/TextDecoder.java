package vrec.frontend.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds a file's encoding: from its byte-order mark, else from the look of its bytes, else from its
 * XML declaration.
 */
final class TextDecoder {
  private static final Pattern DECLARED =
      Pattern.compile("(?i)\\s*<\\?xml[^>]*?encoding\\s*=\\s*[\"']([^\"']*)");

  private TextDecoder() {}

  static SourceFile decode(String name, byte[] bytes) {
    Charset charset = wideCharset(bytes).orElseGet(() -> narrowCharset(name, bytes));
    CharBuffer text = CharBuffer.allocate(bytes.length);
    CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true);
    text.flip();
    if (result.isError()) {
      int offset = new SourceFile(name, text.toString()).text().length();
      throw new Mistake(
          Code.ENCODING,
          new Span(new SourceFile(name, new String(bytes, charset)), offset, 1),
          "these bytes are not " + charset.name(),
          "save the file as UTF-8, or name its encoding: <?xml version=\"1.0\""
              + " encoding=\"windows-1252\"?>");
    }
    while (text.hasRemaining() && text.charAt(0) == '\uFEFF') {
      text.get();
    }
    return new SourceFile(name, text.toString());
  }

  private static Optional<Charset> wideCharset(byte[] bytes) {
    int start = bytes.length < 4 ? -1 : ByteBuffer.wrap(bytes).getInt();
    if (start == 0xFEFF || start >>> 8 == 0) {
      return Optional.of(Charset.forName("UTF-32BE"));
    }
    if (start == 0xFFFE0000 || start << 8 == 0) {
      return Optional.of(Charset.forName("UTF-32LE"));
    }
    if (start >>> 16 == 0xFEFF || start >>> 24 == 0) {
      return Optional.of(StandardCharsets.UTF_16BE);
    }
    return start >>> 16 == 0xFFFE || (start & 0xFF0000) == 0
        ? Optional.of(StandardCharsets.UTF_16LE)
        : Optional.empty();
  }

  /** A UTF-8 mark keeps the declaration from matching, and so wins over it. */
  private static Charset narrowCharset(String name, byte[] bytes) {
    SourceFile head =
        new SourceFile(
            name, new String(bytes, 0, Math.min(bytes.length, 1024), StandardCharsets.ISO_8859_1));
    Matcher declared = DECLARED.matcher(head.text());
    // Editors leave "UTF-16" standing when they save as UTF-8.
    if (!declared.lookingAt() || declared.group(1).matches("(?i)(utf|ucs).*|unicode")) {
      return UTF_8;
    }
    try {
      return Charset.forName(declared.group(1).strip());
    } catch (IllegalArgumentException e) {
      throw new Mistake(
          Code.ENCODING,
          new Span(head, declared.start(1), declared.group(1).length()),
          "unknown encoding '" + declared.group(1) + "'",
          "save the file as UTF-8");
    }
  }
}
