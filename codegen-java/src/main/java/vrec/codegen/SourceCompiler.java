package vrec.codegen;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import vrec.frontend.source.Code;
import vrec.frontend.source.Mistake;
import vrec.frontend.source.Span;

/** Runs javac on generated sources, in memory. */
final class SourceCompiler {
  private static final int RELEASE = 17;

  private SourceCompiler() {}

  /** Returns each class file, by its path in a jar. */
  static SortedMap<String, byte[]> compile(JavaSources sources, Collection<Path> classPath)
      throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    if (javac == null) {
      throw new Mistake(
          Code.NO_JAVA,
          Span.NONE,
          "this Java has no compiler",
          "run vrec on a JDK, or stop at --emit java");
    }
    List<String> options =
        new ArrayList<>(
            List.of("-proc:none", "-implicit:none", "-g:source,lines", "-XDstringConcat=inline"));
    // On the release itself the option changes nothing, and costs a third of the time.
    options.addAll(
        Runtime.version().feature() == RELEASE
            ? List.of()
            : List.of("--release", Integer.toString(RELEASE)));
    SortedMap<String, byte[]> classes = new TreeMap<>();
    DiagnosticCollector<JavaFileObject> errors = new DiagnosticCollector<>();
    try (StandardJavaFileManager files = javac.getStandardFileManager(errors, Locale.ROOT, UTF_8)) {
      files.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
      List<JavaFileObject> units =
          sources.files().entrySet().stream()
              .map(file -> source(file.getKey(), file.getValue()))
              .toList();
      if (!javac.getTask(null, collecting(files, classes), errors, options, null, units).call()) {
        throw new IllegalStateException(
            "the generated Java does not compile: "
                + errors.getDiagnostics().stream().limit(3).toList());
      }
    }
    return classes;
  }

  private static JavaFileObject source(String path, String text) {
    return new SimpleJavaFileObject(URI.create("memory:///" + path), JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return text;
      }
    };
  }

  private static JavaFileManager collecting(
      StandardJavaFileManager files, Map<String, byte[]> classes) {
    return new ForwardingJavaFileManager<>(files) {
      @Override
      public JavaFileObject getJavaFileForOutput(
          JavaFileManager.Location location,
          String className,
          JavaFileObject.Kind kind,
          FileObject sibling) {
        String path = className.replace('.', '/') + kind.extension;
        return new SimpleJavaFileObject(URI.create("memory:///" + path), kind) {
          @Override
          public OutputStream openOutputStream() {
            return new ByteArrayOutputStream() {
              @Override
              public void close() {
                classes.put(path, toByteArray());
              }
            };
          }
        };
      }
    };
  }
}
