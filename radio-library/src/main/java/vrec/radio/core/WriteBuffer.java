package vrec.radio.core;

import java.lang.reflect.Array;
import vrec.runtime.api.Counter;
import vrec.runtime.api.DataType;
import vrec.runtime.api.In;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.ReadWrite;
import vrec.runtime.api.Work;

/** M[(C + k) mod the size of M] = X[k]. */
@Primitive(summary = "Writes a ring buffer at a counter, which then moves on.")
@Work(vector = "$Size")
public final class WriteBuffer {
  private final int size;

  public WriteBuffer(
      @Parameter(name = "Type", value = "T_SInt32") DataType type,
      @Parameter(name = "Size", value = "1") int size) {
    this.size = size;
  }

  public void run(
      @In(name = "X", type = "$Type", size = "$Size") Object x,
      @ReadWrite(name = "M", type = "$Type") Object ring,
      @Counter(name = "C", count = "$Size") long position) {
    int capacity = Array.getLength(ring);
    int at = Math.floorMod(position, capacity);
    for (int done = 0; done < size; done += capacity - at, at = 0) {
      System.arraycopy(x, done, ring, at, Math.min(size - done, capacity - at));
    }
  }
}
