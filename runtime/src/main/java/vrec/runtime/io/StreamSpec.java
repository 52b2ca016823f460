package vrec.runtime.io;

import vrec.runtime.api.DataType;
import vrec.runtime.api.FrameInput;
import vrec.runtime.api.FrameOutput;
import vrec.runtime.api.IqInput;
import vrec.runtime.api.IqOutput;
import vrec.runtime.api.ValueInput;
import vrec.runtime.api.ValueOutput;

/**
 * A stream as the model declares it.
 *
 * @param rateHz samples a second; 0 if the model does not say
 */
public record StreamSpec(
    String name, Direction direction, Format format, DataType type, double rateHz) {
  /** Seen from the program. */
  public enum Direction {
    IN,
    OUT
  }

  /** The interface through which primitives use it. */
  public Class<?> javaType() {
    return switch (format) {
      case RAW -> direction == Direction.IN ? ValueInput.class : ValueOutput.class;
      case IQ -> direction == Direction.IN ? IqInput.class : IqOutput.class;
      case FRAMES -> direction == Direction.IN ? FrameInput.class : FrameOutput.class;
    };
  }

  /** What the stream carries. */
  public enum Format {
    RAW,
    IQ,
    FRAMES
  }
}
