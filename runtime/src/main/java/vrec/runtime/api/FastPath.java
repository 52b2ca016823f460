package vrec.runtime.api;

/** Whether the Vector API is there, so that the implementations that use it can run. */
public final class FastPath {
  private static final String MODULE = "jdk.incubator.vector";

  public static final boolean AVAILABLE =
      ModuleLayer.boot().findModule(MODULE).isPresent() || loadLate();

  private FastPath() {}

  /** Loads the Vector API's classes now, if it is there. */
  public static void prepare() {
    if (AVAILABLE) {
      Simd.prepare();
    }
  }

  /**
   * {@code --add-modules} makes the JVM print a warning and forgo its archived module graph. So the
   * launcher names the module in a property, and opens the JDK's own way to load one after
   * start-up.
   */
  private static boolean loadLate() {
    if (!MODULE.equals(System.getProperty("vrec.fastPath"))) {
      return false;
    }
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, MODULE);
      return true;
    } catch (ReflectiveOperationException e) {
      System.err.println(
          "warning: the Vector API could not be loaded, so the plain primitives run; set"
              + " JAVA_OPTS=--add-modules="
              + MODULE);
      return false;
    }
  }
}
