package vrec.runtime.api;

/** An 802.11 frame and how it travelled. It is mutable so that one instance serves a whole run. */
public final class Frame {
  /** The most bytes that a frame may have. */
  public static final int CAPACITY = 65535;

  /** The PSDU, with its FCS. */
  public final byte[] bytes = new byte[CAPACITY];

  public int length;

  /** In units of 500 kbit/s; 0 if unknown. */
  public int rate;

  public boolean shortPreamble;
  public boolean badFcs;

  /** The signal's power in decibels, against full scale. */
  public int levelDb;

  /** When the frame began, counted from the first sample. */
  public long timeNanos;

  /** Its place in an input, from 1. */
  public long number;
}
