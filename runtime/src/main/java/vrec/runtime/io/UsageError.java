package vrec.runtime.io;

/** A command line that cannot be carried out as written. */
public final class UsageError extends RuntimeException {
  private static final long serialVersionUID = 1;

  public UsageError(String message) {
    super(message);
  }
}
