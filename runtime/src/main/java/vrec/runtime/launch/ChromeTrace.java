package vrec.runtime.launch;

import java.util.LinkedHashMap;
import java.util.Map;
import vrec.runtime.io.Json;

/** A timeline in Chrome's trace format. Predicted and measured ones have the same form. */
public final class ChromeTrace {
  private final StringBuilder events = new StringBuilder();
  private final Map<String, Integer> threads = new LinkedHashMap<>();

  public void add(String thread, String task, double startMicros, double durationMicros) {
    if (!threads.containsKey(thread)) {
      threads.put(thread, threads.size() + 1);
      open("thread_name", "M", thread)
          .append(",\"args\":{\"name\":")
          .append(Json.quote(thread))
          .append("}}");
    }
    open(task, "X", thread)
        .append(",\"ts\":")
        .append(startMicros)
        .append(",\"dur\":")
        .append(durationMicros)
        .append('}');
  }

  private StringBuilder open(String name, String phase, String thread) {
    return events
        .append(events.isEmpty() ? "\n" : ",\n")
        .append("{\"name\":")
        .append(Json.quote(name))
        .append(",\"ph\":\"")
        .append(phase)
        .append("\",\"pid\":1,\"tid\":")
        .append(threads.get(thread));
  }

  public String text() {
    return "{\"displayTimeUnit\":\"ns\",\"traceEvents\":[" + events + "\n]}\n";
  }
}
