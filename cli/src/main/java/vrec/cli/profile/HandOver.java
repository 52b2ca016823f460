package vrec.cli.profile;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import vrec.runtime.exec.HardwareThread;
import vrec.runtime.exec.Program;
import vrec.runtime.exec.Run;
import vrec.runtime.exec.SyncCounter;
import vrec.runtime.exec.Wait;

/** Two threads that pass a turn back and forth, with the runtime's own counters. */
final class HandOver extends Program {
  private static final int TURNS = 20_000;
  private static final int RUNS = 9;

  private HandOver() {
    super("hand-over");
  }

  /** From one thread's signal to the end of the other's wait: the median of several runs. */
  static double measureMicros() throws InterruptedException {
    double[] micros = new double[RUNS];
    for (int k = 0; k < RUNS; k++) {
      long start = System.nanoTime();
      new HandOver().run(Map.of());
      micros[k] = (double) (System.nanoTime() - start) / 1000 / (2 * TURNS);
    }
    Arrays.sort(micros);
    return micros[RUNS / 2];
  }

  @Override
  protected List<HardwareThread> threads(Run run) {
    SyncCounter turn = new SyncCounter();
    return IntStream.range(0, 2)
        .<HardwareThread>mapToObj(
            side ->
                new HardwareThread(run, "side " + side) {
                  @Override
                  protected void tasks() {
                    Wait mine = new Wait(turn, side, 2);
                    for (int k = 0; k < TURNS; k++) {
                      await(mine);
                      signal(turn, 1);
                    }
                  }
                })
        .toList();
  }
}
