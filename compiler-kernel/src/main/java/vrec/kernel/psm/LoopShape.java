package vrec.kernel.psm;

/**
 * How a loop's iterations are shared out. With one lane they follow each other, on one thread or
 * with the body spread over several.
 *
 * @param lanes the copies of the body that run side by side, each with its own signals and memories
 * @param perTurn how many iterations a lane takes at a time
 * @param slots 0 if iterations are dealt round-robin; else free lanes claim them, and this many can
 *     be under way
 */
public record LoopShape(int lanes, int perTurn, int slots) {
  public static final LoopShape SINGLE = new LoopShape(1, 1, 0);

  /** The most lanes, iterations to a turn, or slots that a PSM may state. */
  public static final int MAX_COPIES = 4096;

  public boolean isClaimed() {
    return slots > 0;
  }

  /** Whether an iteration's data may have to outlast another's in the same lane. */
  public boolean isStaged() {
    return perTurn > 1 || isClaimed();
  }
}
