package vrec.cli.show;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import vrec.cli.build.Pipeline;
import vrec.frontend.source.Diagnostic;
import vrec.hwdesc.ThreadId;
import vrec.hwdesc.Time;
import vrec.kernel.graph.TextTable;
import vrec.kernel.psm.Action;
import vrec.kernel.timing.Timeline;
import vrec.runtime.launch.ChromeTrace;

/** A predicted timeline, for people, for scripts and for trace viewers. */
public final class TimelineText {
  private static final int CHART_COLUMNS = 60;
  private static final int SHOWN_ROWS = 60;

  private TimelineText() {}

  public static String forPeople(Pipeline.Compiled compiled, Timeline timeline) {
    long makespan = Math.max(1, timeline.makespan());
    TextTable loads =
        new TextTable()
            .row(
                "",
                "work",
                "sync",
                "0 to "
                    + Time.show(timeline.makespan())
                    + " (# a task, = a loop or branch, | synchronization)");
    timeline
        .loads()
        .forEach(
            (thread, load) ->
                loads.row(
                    thread,
                    percent(load.working(), makespan),
                    percent(load.synchronizing(), makespan),
                    chart(timeline, thread, makespan)));
    List<Timeline.Event> outermost =
        timeline.events().stream()
            .filter(event -> event.depth() == 0)
            .sorted(Comparator.comparingLong(Timeline.Event::start))
            .toList();
    String assumed =
        compiled.summary().loops().stream()
            .limit(SHOWN_ROWS / 4)
            .map(loop -> loop.path() + " " + loop.iterations())
            .collect(Collectors.joining(", "));
    return Diagnostic.printable(compiled.summary().name())
        + "\n"
        + SummaryText.figures(compiled)
            .row("iterations", assumed.isEmpty() ? "no loops" : assumed)
            .text()
        + "\nThreads\n"
        + loads.text()
        + "\nTimeline\n"
        + rows(outermost)
        + "\nCritical path (in a loop, of its first round)\n"
        + rows(timeline.criticalPath());
  }

  private static String percent(long part, long whole) {
    return String.format(Locale.ROOT, "%3.0f %%", 100.0 * (double) part / (double) whole);
  }

  private static String chart(Timeline timeline, ThreadId thread, long makespan) {
    char[] columns = ".".repeat(CHART_COLUMNS).toCharArray();
    for (Timeline.Event event : timeline.events()) {
      if (event.depth() == 0 && event.task().thread().equals(thread)) {
        Action action = event.task().action();
        Arrays.fill(
            columns,
            column(event.start(), makespan),
            column(event.end(), makespan),
            action.synchronizes() ? '|' : action instanceof Action.Part ? '=' : '#');
      }
    }
    return new String(columns);
  }

  private static int column(long time, long makespan) {
    return (int) Math.round((double) time / (double) makespan * CHART_COLUMNS);
  }

  private static String rows(List<Timeline.Event> events) {
    TextTable table = new TextTable().row("start", "end", "thread", "task");
    events.stream()
        .limit(SHOWN_ROWS)
        .forEach(
            event ->
                table.row(
                    Time.show(event.start()),
                    Time.show(event.end()),
                    event.task().thread(),
                    event.label()));
    return table.text()
        + (events.size() > SHOWN_ROWS
            ? "  and " + (events.size() - SHOWN_ROWS) + " more; --json lists all\n"
            : "");
  }

  public static String json(Pipeline.Compiled compiled, Timeline timeline) {
    return JsonText.object(
        json -> {
          SummaryText.figures(compiled, json);
          JsonText.array(
              json,
              "load",
              timeline.loads().entrySet(),
              load ->
                  item -> {
                    item.writeNumberField("module", load.getKey().module());
                    item.writeNumberField("thread", load.getKey().thread());
                    JsonText.time(item, "working", load.getValue().working());
                    JsonText.time(item, "synchronizing", load.getValue().synchronizing());
                  });
          JsonText.array(json, "timeline", timeline.events(), TimelineText::event);
          JsonText.array(json, "criticalPath", timeline.criticalPath(), TimelineText::event);
        });
  }

  private static JsonText.Fields event(Timeline.Event event) {
    return json -> {
      json.writeStringField("task", event.path() + event.task().name());
      json.writeNumberField("module", event.task().thread().module());
      json.writeNumberField("thread", event.task().thread().thread());
      json.writeNumberField("depth", event.depth());
      JsonText.time(json, "start", event.start());
      JsonText.time(json, "end", event.end());
    };
  }

  public static String trace(Timeline timeline) {
    ChromeTrace trace = new ChromeTrace();
    timeline
        .events()
        .forEach(
            event ->
                trace.add(
                    event.task().thread().toString(),
                    event.label(),
                    (double) event.start() / Time.PER_MICROSECOND,
                    (double) (event.end() - event.start()) / Time.PER_MICROSECOND));
    return trace.text();
  }
}
