package vrec.frontend.primitive;

/** How a primitive uses one of its ports or links. */
public enum Role {
  IN("InPort", "in"),
  OUT("OutPort", "out"),
  READ_ONLY("MemoryLink", "ReadOnly"),
  READ_WRITE("MemoryLink", "ReadWrite"),
  COUNTER("MemoryLink", "Counter"),
  PASSIVE("FlagLink", "PassiveAccess"),
  ACTIVE("FlagLink", "ActiveAccess"),
  STREAM("StreamLink", "stream");

  private final String element;
  private final String keyword;

  Role(String element, String keyword) {
    this.element = element;
    this.keyword = keyword;
  }

  /** The element that declares or binds it. */
  public String element() {
    return element;
  }

  public String keyword() {
    return keyword;
  }

  public boolean isPort() {
    return this == IN || this == OUT;
  }

  public boolean writes() {
    return this != IN && this != READ_ONLY && this != PASSIVE;
  }
}
