package vrec.cli.profile;

import java.util.List;
import java.util.Map;
import vrec.frontend.xml.Grammar;
import vrec.frontend.xml.XmlWriter;

/** Writes an implementation library. */
final class LibraryText {
  /** {@code worst} is how many times the expected time the longest call takes. */
  record Entry(String on, String time, String maxTime) {
    static Entry of(String on, String time, String worst) {
      return new Entry(
          on, time, worst.equals("1") ? time : "(" + time + ") * max(1, " + worst + ")");
    }
  }

  private LibraryText() {}

  static String of(String name, String remark, Map<String, List<Entry>> primitives) {
    XmlWriter xml =
        new XmlWriter()
            .start("ImplLibrary", "Name", name, "Version", Grammar.VERSION)
            .comment(remark);
    primitives.forEach(
        (primitive, entries) -> {
          xml.start("Primitive", "Class", primitive);
          for (int k = 0; k < entries.size(); k++) {
            Entry entry = entries.get(k);
            xml.start("Implementation", "ID", k + 1)
                .parameter("VRE_PM_CLASS", entry.on())
                .parameter("VRE_EXEC_TIME", entry.time());
            if (!entry.maxTime().equals(entry.time())) {
              xml.parameter("VRE_MAX_EXEC_TIME", entry.maxTime());
            }
            xml.end();
          }
          xml.end();
        });
    return xml.end().text();
  }
}
