package vrec.runtime.api;

/** An output stream of 802.11 frames. */
public interface FrameOutput {
  /** Appends a frame, and keeps no reference to it. */
  void write(Frame frame);
}
