package vrec.runtime.api;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Stops a run for a cause that its message explains to the user. */
public final class RunFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  public RunFailure(String message) {
    super(message);
  }

  public RunFailure(String message, Throwable cause) {
    super(message, cause);
  }

  /**
   * The failure to do something to a file, such as "cannot read a.cs16", with the system's reason.
   */
  public static RunFailure of(String attempt, IOException cause) {
    return new RunFailure(attempt + ": " + reason(cause), cause);
  }

  /** The system's reason for a failure, without the path that Java's messages repeat. */
  public static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or directory";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " is in the way";
    }
    String reason =
        cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
    return reason == null || reason.isEmpty()
        ? "input/output error"
        : Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
  }
}
