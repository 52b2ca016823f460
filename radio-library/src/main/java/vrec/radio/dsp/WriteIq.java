package vrec.radio.dsp;

import vrec.runtime.api.In;
import vrec.runtime.api.IqOutput;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.StreamLink;
import vrec.runtime.api.Work;

/** Appends the complex vector X to an iq stream. */
@Primitive(summary = "Writes complex samples to an iq stream.")
@Work(scalar = "2 * $Size")
public final class WriteIq {
  private final int size;

  public WriteIq(@Parameter(name = "Size") int size) {
    this.size = size;
  }

  public void run(
      @In(name = "X", size = "2 * $Size") float[] x, @StreamLink(name = "S") IqOutput stream) {
    stream.write(x, 0, size, size);
  }
}
