package vrec.radio.wlan;

import vrec.radio.dsp.Require;
import vrec.runtime.api.Frame;
import vrec.runtime.api.FrameOutput;
import vrec.runtime.api.In;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.ReadOnly;
import vrec.runtime.api.StreamLink;
import vrec.runtime.api.Work;

/**
 * Writes the frame in Psdu, flagged as bad unless Good. It writes nothing if there is no frame, or
 * if a bad one was cut off by the end of the input.
 */
@Primitive(summary = "Writes a received frame, with its rate, level and time.")
@Work(vector = "3000", scalar = "100")
public final class WriteFrame {
  /** A receiver asks for a few samples past a frame's end, which may well be missing. */
  private static final int SPARE_SAMPLES = 48;

  private final Frame frame = new Frame();
  private final double nanosPerSample;

  public WriteFrame(@Parameter(name = "Rate") double rateHz) {
    Require.that(rateHz > 0, "Rate must be above zero");
    nanosPerSample = 1e9 / rateHz;
  }

  public void run(
      @In(name = "Plcp", size = Plcp.SIZE) long[] plcp,
      @In(name = "Good") int[] good,
      @In(name = "Missing") int[] missing,
      @ReadOnly(name = "Psdu", type = "T_UInt8", size = Plcp.MAX_LENGTH_TEXT) byte[] psdu,
      @StreamLink(name = "S") FrameOutput stream) {
    frame.length = (int) plcp[Plcp.LENGTH];
    frame.badFcs = good[0] == 0;
    if (frame.length > 0 && !(frame.badFcs && missing[0] > SPARE_SAMPLES)) {
      System.arraycopy(psdu, 0, frame.bytes, 0, frame.length);
      frame.rate = (int) plcp[Plcp.RATE];
      frame.shortPreamble = plcp[Plcp.SHORT_PREAMBLE] != 0;
      frame.levelDb = (int) plcp[Plcp.LEVEL_DB];
      frame.timeNanos = Math.round((double) Math.max(0, plcp[Plcp.START]) * nanosPerSample);
      stream.write(frame);
    }
  }
}
