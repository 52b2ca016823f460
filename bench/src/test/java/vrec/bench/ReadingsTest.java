package vrec.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadingsTest {
  /** Each reading is its own rank. The ends are those of the two-sided sign test at 5 %. */
  @ParameterizedTest
  @CsvSource({"7, 4 (1 to 7)", "9, 5 (2 to 8)", "25, 13 (8 to 18)", "41, 21 (14 to 28)"})
  void theIntervalNarrowsWithMoreRounds(int rounds, String expected) {
    List<Integer> falling = IntStream.range(0, rounds).mapToObj(k -> rounds - k).toList();
    assertEquals(expected, new Readings(falling, rank -> rank).withInterval());
  }
}
