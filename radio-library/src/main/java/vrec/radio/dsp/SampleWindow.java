package vrec.radio.dsp;

import java.util.Arrays;
import vrec.runtime.api.IqInput;

/**
 * A stretch of an iq stream, kept in two memories so that it can be read more than once: the
 * samples, and their span. It reads from the stream only as far as it is asked to, and stays near
 * the front of its memory, which so stays in the cache.
 */
final class SampleWindow {
  static final String SPAN_SIZE = "3";
  private static final int FIRST = 0;
  private static final int HELD = 1;
  private static final int ENDED = 2;

  private SampleWindow() {}

  /**
   * Copies {@code count} samples from position {@code from} to the start of a complex vector, with
   * zeros for those that the stream lacks, and may forget all that lie more than {@code history}
   * before them. Returns how many lie before the stream's end.
   */
  static int copy(
      IqInput stream,
      float[] window,
      long[] span,
      long from,
      int count,
      int history,
      float[] target) {
    if (from + count > span[FIRST] + span[HELD] && span[ENDED] == 0) {
      extend(stream, window, span, from - history, from + count);
    }
    copyWithin(window, span[FIRST], span[HELD], from, count, target);
    return (int) Math.max(0, Math.min(count, span[FIRST] + span[HELD] - from));
  }

  private static void extend(IqInput stream, float[] window, long[] span, long keepFrom, long end) {
    int capacity = window.length / 2;
    while (span[FIRST] + span[HELD] < end && span[ENDED] == 0) {
      int held = (int) span[HELD];
      int dropped = (int) Math.max(0, Math.min(held, keepFrom - span[FIRST]));
      // Moving no more than is dropped keeps the cost per sample constant.
      if (dropped >= held - dropped || end - span[FIRST] > capacity) {
        held -= dropped;
        System.arraycopy(window, dropped, window, 0, held);
        System.arraycopy(window, capacity + dropped, window, capacity, held);
        span[FIRST] += dropped;
      }
      int wanted = (int) Math.min(capacity, end - span[FIRST]) - held;
      int read = stream.read(window, held, capacity + held, wanted);
      span[HELD] = (long) held + read;
      span[ENDED] = read < wanted ? 1 : 0;
    }
  }

  /**
   * Copies from a complex vector that holds {@code held} samples from position {@code first} on.
   */
  static void copyWithin(
      float[] source, long first, long held, long from, int count, float[] target) {
    int start = (int) Math.max(0, Math.min(count, first - from));
    int end = (int) Math.max(start, Math.min(count, first + held - from));
    for (int part = 0; part < 2; part++) {
      int at = part * (target.length / 2);
      if (end - start < count) {
        Arrays.fill(target, at, at + count, 0);
      }
      if (end > start) {
        System.arraycopy(
            source,
            part * (source.length / 2) + (int) (from + start - first),
            target,
            at + start,
            end - start);
      }
    }
  }
}
