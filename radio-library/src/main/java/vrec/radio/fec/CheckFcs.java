package vrec.radio.fec;

import java.util.zip.CRC32;
import vrec.radio.dsp.Require;
import vrec.runtime.api.In;
import vrec.runtime.api.Out;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.ReadOnly;
import vrec.runtime.api.Work;

/** Good = whether the first Length bytes of M end in their own CRC-32. */
@Primitive(summary = "Checks the CRC-32 of a whole frame in a memory.")
@Work(scalar = "4 * $Expected", worst = "$Max / $Expected")
public final class CheckFcs {
  private final CRC32 crc = new CRC32();

  public CheckFcs(
      @Parameter(name = "Max") int max,
      @Parameter(name = "Expected", value = "$Max") int expected) {
    Require.within("Expected", expected, 1, max);
  }

  public void run(
      @In(name = "Length") int[] length,
      @Out(name = "Good") int[] good,
      @ReadOnly(name = "M", type = "T_UInt8", size = "$Max") byte[] frame) {
    crc.reset();
    crc.update(frame, 0, length[0]);
    good[0] = (int) crc.getValue() == Crc32.RESIDUE ? 1 : 0;
  }
}
