package vrec.runtime.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.channels.Channels;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vrec.runtime.api.Frame;
import vrec.runtime.api.RunFailure;

class PcapTest {
  /** Radiotap with the rate alone, so the FCS is left out; then the usual check string. */
  private static final String PACKET = "00000900" + "04000000" + "6c" + "313233343536373839";

  private static PcapReader reader(String hex) {
    return new PcapReader(
        new ByteSource(
            "test", Channels.newChannel(new ByteArrayInputStream(HexFormat.of().parseHex(hex)))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "d4c3b2a1020004000000000000000000ffff00007f000000"
            + "00000000000000001200000012000000"
            + PACKET,
        "a1b23c4d0002000400000000000000000000ffff0000007f"
            + "00000000000000000000001200000012"
            + PACKET,
        "0a0d0d0a1c0000004d3c2b1a01000000ffffffffffffffff1c000000"
            + "01000000140000007f0000000000000014000000"
            + "06000000340000000000000000000000000000001200000012000000"
            + PACKET
            + "000034000000"
      })
  void everyContainerGivesTheSameFrame(String hex) {
    PcapReader reader = reader(hex);
    Frame frame = new Frame();
    assertTrue(reader.read(frame));
    assertEquals(
        "108 3132333435363738392639f4cb",
        frame.rate + " " + HexFormat.of().formatHex(frame.bytes, 0, frame.length));
    assertFalse(reader.read(frame));
    String cut =
        assertThrows(
                RunFailure.class, () -> reader(hex.substring(0, hex.length() - 20)).read(frame))
            .getMessage();
    assertEquals("test: packet 1: the file ends within it", cut);
  }

  @Test
  void otherLinkTypesAreRefused() {
    assertTrue(
        assertThrows(
                RunFailure.class, () -> reader("d4c3b2a1020004000000000000000000ffff000001000000"))
            .getMessage()
            .contains("link type 1,"));
  }
}
