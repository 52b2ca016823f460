package vrec.radio.core;

import org.jspecify.annotations.Nullable;
import vrec.runtime.api.Active;
import vrec.runtime.api.DataType;
import vrec.runtime.api.Elements;
import vrec.runtime.api.Out;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.StreamLink;
import vrec.runtime.api.ValueInput;
import vrec.runtime.api.Work;

/**
 * Z = the stream's next values, and zeros past its end. Only with End linked does it look ahead.
 */
@Primitive(summary = "Reads values from a stream; End says whether none is left.")
@Work(vector = "$Size", scalar = "10")
public final class Read {
  private final int size;

  public Read(
      @Parameter(name = "Type", value = "T_SInt32") DataType type,
      @Parameter(name = "Size", value = "1") int size) {
    this.size = size;
  }

  public void run(
      @Out(name = "Z", type = "$Type", size = "$Size") Object z,
      @StreamLink(name = "S", type = "$Type") ValueInput stream,
      @Active(name = "End", optional = true) boolean @Nullable [] end) {
    Elements.clear(z, stream.read(z, size));
    if (end != null) {
      end[0] = stream.ended();
    }
  }
}
