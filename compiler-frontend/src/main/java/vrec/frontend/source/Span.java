package vrec.frontend.source;

/** A stretch of a source file. A negative offset stands for the file as a whole. */
public record Span(SourceFile file, int offset, int length) {
  /** For what has no place in any file. */
  public static final Span NONE = wholeFile("vrec");

  public static Span wholeFile(String name) {
    return new Span(new SourceFile(name, ""), -1, 0);
  }

  public boolean isPlaced() {
    return offset >= 0;
  }

  public int line() {
    return file.lineOf(offset);
  }

  public int column() {
    return offset - file.lineStart(line()) + 1;
  }

  /** As another message cites it: {@code rx.xml:12}. */
  public String cite() {
    return isPlaced() ? file.baseName() + ":" + line() : file.baseName();
  }
}
