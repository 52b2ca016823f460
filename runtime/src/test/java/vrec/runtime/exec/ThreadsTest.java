package vrec.runtime.exec;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vrec.runtime.api.RunFailure;

@Timeout(60)
class ThreadsTest {
  private static void run(int count, BiConsumer<HardwareThread, Integer> work)
      throws InterruptedException {
    new Program("test") {
      @Override
      protected List<HardwareThread> threads(Run run) {
        return IntStream.range(0, count)
            .<HardwareThread>mapToObj(
                index ->
                    new HardwareThread(run, "thread " + index) {
                      @Override
                      protected void tasks() {
                        work.accept(this, index);
                      }
                    })
            .toList();
      }
    }.run(Map.of());
  }

  /** Two threads spin, and more than there are cores park. */
  @ParameterizedTest
  @ValueSource(ints = {2, 9})
  void turnsOrderPlainAccesses(int threads) throws InterruptedException {
    SyncCounter turn = new SyncCounter();
    long[] next = {0};
    run(
        threads,
        (thread, index) -> {
          Wait mine = new Wait(turn, index, threads);
          for (long k = 0; k < 3000; k++) {
            thread.await(mine);
            assertEquals(k * threads + index, next[0]++);
            thread.signal(turn, 1);
          }
        });
    assertEquals(3000L * threads, next[0]);
  }

  @ParameterizedTest
  @CsvSource({"2,1", "2,8", "5,3"})
  void everyTailRunsOnceAndInOrder(int threads, int slots) throws InterruptedException {
    ClaimedLoop loop = new ClaimedLoop(slots);
    long[] results = new long[slots];
    for (int count : new int[] {20_000, 0, 7}) {
      List<Long> tails = new ArrayList<>();
      loop.start(count);
      run(
          threads,
          (thread, index) -> {
            long claimed;
            do {
              claimed = loop.claim(thread);
              results[loop.slot(claimed)] = claimed;
              loop.deposit(claimed);
              for (long tail = loop.takeTail(); tail >= 0; tail = loop.takeTail()) {
                if (loop.runs(tail)) {
                  tails.add(results[loop.slot(tail)]);
                }
                loop.retire(thread);
              }
            } while (loop.runs(claimed));
          });
      assertEquals(LongStream.range(0, count).boxed().toList(), tails);
    }
  }

  @Test
  void oneFailureStopsWaitersAndLoops() {
    SyncCounter never = new SyncCounter();
    RunFailure failure =
        assertThrows(
            RunFailure.class,
            () ->
                run(
                    3,
                    (thread, index) -> {
                      thread.task("divide (m.xml:7)");
                      while (index == 0) {
                        thread.checkRunning();
                      }
                      thread.await(new Wait(never, 2 - index, 0));
                      throw new ArithmeticException("by zero");
                    }));
    assertEquals(
        "ArithmeticException: by zero\n  in task divide (m.xml:7), on thread 2",
        failure.getMessage());
  }

  @Test
  void aFailureThatRanAheadCountsOnlyIfItsIterationExists() throws InterruptedException {
    Speculation ahead = new Speculation();
    ahead.hold(5, new RunFailure("early"));
    run(1, (thread, index) -> ahead.confirm(thread, 4));
    assertEquals(
        "early",
        assertThrows(RunFailure.class, () -> run(1, (thread, index) -> ahead.confirm(thread, 5)))
            .getMessage());
  }
}
