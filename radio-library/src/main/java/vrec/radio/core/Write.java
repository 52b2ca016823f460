package vrec.radio.core;

import vrec.runtime.api.DataType;
import vrec.runtime.api.In;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.StreamLink;
import vrec.runtime.api.ValueOutput;
import vrec.runtime.api.Work;

/** Appends X to a stream. */
@Primitive(summary = "Writes values to a stream.")
@Work(vector = "$Size", scalar = "10")
public final class Write {
  private final int size;

  public Write(
      @Parameter(name = "Type", value = "T_SInt32") DataType type,
      @Parameter(name = "Size", value = "1") int size) {
    this.size = size;
  }

  public void run(
      @In(name = "X", type = "$Type", size = "$Size") Object x,
      @StreamLink(name = "S", type = "$Type") ValueOutput stream) {
    stream.write(x, size);
  }
}
