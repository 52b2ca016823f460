package vrec.runtime.exec;

import java.util.concurrent.atomic.AtomicLongArray;

/**
 * A loop whose iterations go to whichever thread is free. Each claim draws a ticket, and tickets
 * count on over all runs of the loop. A finished iteration waits in a slot until those before it
 * have retired; whichever thread finds the next one ready runs its tail.
 */
public final class ClaimedLoop extends LoopState {
  private static final long NONE = -1;

  private final SyncCounter drawn = new SyncCounter();
  private final SyncCounter retired = new SyncCounter();

  /** For each slot, the ticket whose tail is ready and not yet taken. */
  private final AtomicLongArray ready;

  private long firstTicket;

  public ClaimedLoop(int slots) {
    ready = new AtomicLongArray(slots);
    for (int slot = 0; slot < slots; slot++) {
      ready.set(slot, NONE);
    }
  }

  @Override
  public void start(long iterations) {
    firstTicket = drawn.value();
    super.start(iterations);
  }

  /**
   * Takes the next iteration, once its slot is free. It may lie past the end, and must still be
   * deposited.
   */
  public long claim(HardwareThread thread) {
    long ticket = drawn.add(1, thread.run());
    thread.awaitValue(retired, ticket - ready.length() + 1);
    return ticket - firstTicket;
  }

  public int slot(long iteration) {
    return (int) ((firstTicket + iteration) % ready.length());
  }

  /** Waits until every earlier ticket has passed the ordered section of that counter. */
  public void awaitTurn(HardwareThread thread, SyncCounter section, long iteration) {
    thread.awaitValue(section, firstTicket + iteration);
  }

  /**
   * A volatile write, paired with the exchange in {@link #takeTail}, which hands the slot's data
   * over.
   */
  public void deposit(long iteration) {
    ready.set(slot(iteration), firstTicket + iteration);
  }

  /**
   * The iteration whose tail the caller must now run and retire, or a negative number. A thread
   * asks after each deposit and each retirement; of two that race, the later sees the other's
   * write, so no tail is left behind.
   */
  public long takeTail() {
    long ticket = retired.value();
    return ready.compareAndSet((int) (ticket % ready.length()), ticket, NONE)
        ? ticket - firstTicket
        : NONE;
  }

  public void retire(HardwareThread thread) {
    retired.add(1, thread.run());
  }
}
