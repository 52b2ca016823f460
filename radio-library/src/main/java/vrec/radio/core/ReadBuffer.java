package vrec.radio.core;

import java.lang.reflect.Array;
import vrec.runtime.api.Counter;
import vrec.runtime.api.DataType;
import vrec.runtime.api.Out;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.ReadOnly;
import vrec.runtime.api.Work;

/** Z[k] = M[(C + k) mod the size of M]. */
@Primitive(summary = "Reads a ring buffer at a counter, which then moves on.")
@Work(vector = "$Size")
public final class ReadBuffer {
  private final int size;

  public ReadBuffer(
      @Parameter(name = "Type", value = "T_SInt32") DataType type,
      @Parameter(name = "Size", value = "1") int size) {
    this.size = size;
  }

  public void run(
      @Out(name = "Z", type = "$Type", size = "$Size") Object z,
      @ReadOnly(name = "M", type = "$Type") Object ring,
      @Counter(name = "C", count = "$Size") long position) {
    int capacity = Array.getLength(ring);
    int at = Math.floorMod(position, capacity);
    for (int done = 0; done < size; done += capacity - at, at = 0) {
      System.arraycopy(ring, at, z, done, Math.min(size - done, capacity - at));
    }
  }
}
