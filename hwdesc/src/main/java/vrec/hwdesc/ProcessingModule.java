package vrec.hwdesc;

import java.util.Optional;
import vrec.frontend.expression.Rational;

/**
 * A core or an accelerator.
 *
 * @param lanes the elements that one vector operation handles
 * @param device the bbdev device whose queues its tasks go through
 */
public record ProcessingModule(
    int id, String moduleClass, int threads, Rational lanes, Optional<DeviceReference> device) {
  /** The class of a computer's own cores. */
  public static final String CPU = "CPU";

  /** Whether an operating system may take a thread's core away for a while. */
  public boolean isTimeShared() {
    return moduleClass.equalsIgnoreCase(CPU);
  }

  @Override
  public String toString() {
    return id + " (" + moduleClass + ")";
  }
}
