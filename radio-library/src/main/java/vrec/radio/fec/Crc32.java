package vrec.radio.fec;

import vrec.runtime.api.Counter;
import vrec.runtime.api.In;
import vrec.runtime.api.Out;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.ReadWrite;
import vrec.runtime.api.Work;

/**
 * Takes the next Size bytes of a message of Length bytes into Register, which starts at 0; bytes
 * past its end are left out. Good says whether the message so far ends in its own CRC-32, as an
 * 802.11 frame does.
 */
@Primitive(summary = "Checks a CRC-32 piece by piece.")
@Work(scalar = "6 * $Size")
public final class Crc32 {
  /** The CRC of any message that ends in its own. */
  static final int RESIDUE = 0x2144DF1C;

  private static final int POLYNOMIAL = 0xEDB88320;

  private final int[] table = new int[256];

  public Crc32(@Parameter(name = "Size") int size) {
    for (int value = 0; value < table.length; value++) {
      table[value] = value;
      for (int bit = 0; bit < 8; bit++) {
        table[value] = (table[value] >>> 1) ^ (POLYNOMIAL & -(table[value] & 1));
      }
    }
  }

  public void run(
      @In(name = "X", type = "T_UInt8", size = "$Size") byte[] x,
      @In(name = "Length") int[] length,
      @Out(name = "Good") int[] good,
      @ReadWrite(name = "Register") int[] register,
      @Counter(name = "C", count = "$Size") long position) {
    int crc = ~register[0];
    for (int k = 0; k < Math.min(x.length, length[0] - position); k++) {
      crc = (crc >>> 8) ^ table[(crc ^ x[k]) & 0xFF];
    }
    register[0] = ~crc;
    good[0] = ~crc == RESIDUE ? 1 : 0;
  }
}
