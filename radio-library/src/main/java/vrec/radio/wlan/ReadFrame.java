package vrec.radio.wlan;

import java.util.Arrays;
import vrec.runtime.api.Active;
import vrec.runtime.api.Frame;
import vrec.runtime.api.FrameInput;
import vrec.runtime.api.Out;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.ReadWrite;
import vrec.runtime.api.RunFailure;
import vrec.runtime.api.StreamLink;
import vrec.runtime.api.Work;

/**
 * Reads the next frame into Psdu, and describes it in Plcp. After the last it sets End, and the
 * length is 0.
 */
@Primitive(summary = "Reads a frame to be sent.")
@Work(vector = "3000", scalar = "50")
public final class ReadFrame {
  private final Frame frame = new Frame();

  public ReadFrame() {}

  public void run(
      @Out(name = "Plcp", size = Plcp.SIZE) long[] plcp,
      @StreamLink(name = "S") FrameInput stream,
      @ReadWrite(name = "Psdu", type = "T_UInt8", size = Plcp.MAX_LENGTH_TEXT) byte[] psdu,
      @Active(name = "End") boolean[] end) {
    end[0] = !stream.read(frame);
    if (end[0]) {
      Arrays.fill(plcp, 0);
      return;
    }
    if (frame.length < 1 || frame.length > Plcp.MAX_LENGTH) {
      throw new RunFailure(
          "packet "
              + frame.number
              + ": it has "
              + frame.length
              + " bytes, but a PSDU has from 1 to "
              + Plcp.MAX_LENGTH);
    }
    System.arraycopy(frame.bytes, 0, psdu, 0, frame.length);
    Plcp.set(plcp, frame.rate, frame.length, frame.shortPreamble, frame.number, 0);
  }
}
