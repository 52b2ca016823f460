package vrec.runtime.api;

/** An input stream of 802.11 frames. */
public interface FrameInput {
  /** Fills {@code frame} with the next one; false at the end. */
  boolean read(Frame frame);
}
