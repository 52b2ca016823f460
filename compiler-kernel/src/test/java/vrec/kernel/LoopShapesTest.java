package vrec.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vrec.frontend.source.Mistake;
import vrec.hwdesc.Time;
import vrec.kernel.psm.Psm;
import vrec.kernel.schedule.Scheduler;
import vrec.kernel.summary.Summary;
import vrec.kernel.timing.Deadline;

class LoopShapesTest {
  private static final Map<String, String> TIMES =
      Map.of(
          "Free",
          "14",
          "Tied",
          "2",
          "vreCondWait",
          "1",
          "vreCondSignal",
          "3",
          "vreInCounter",
          "3",
          "vreWaitOnCounter",
          "1");

  /** As figure 8.9 of the thesis: free work on a counter, then two blocks with a register each. */
  private static Fixture loop(String kind, String firstRegister, String more) {
    return new Fixture(
        """
        <Memory Name="A" Type="T_SInt32"/><Memory Name="B" Type="T_SInt32"/><Memory Name="C" Type="T_SInt32"/><Memory Name="N" Type="T_SInt32"/><Flag Name="F"/>
        <Primitive Class="Free"><MemoryLink Name="C" Access="Counter" Count="+= 16"/><OutPort Name="Z" Type="T_Bit"/></Primitive>
        <Primitive Class="Tied"><MemoryLink Name="M"/><InPort Name="X" Type="T_Bit"/><OutPort Name="Z" Type="T_Bit"/></Primitive>
        <Module Name="loop">%s
          <Block Name="free" Class="Free" C="C"/><Block Name="a" Class="Tied" M="%s"/><Block Name="b" Class="Tied" M="B"/>
          <Signal From="free.Z" To="a.X"/><Signal From="a.Z" To="b.X"/>%s
        </Module>\
        """
            .formatted(kind, firstRegister, more),
        Fixture.modules(1, 8),
        TIMES);
  }

  private static String constant(long count) {
    return "<Parameter Name='VRE_CONST_FOR' Value='" + count + "'/>";
  }

  @Test
  void theThesisTakes526AndSeveralIterationsToATurnHalveIt() {
    Summary levels = loop(constant(64), "A", "").summary(Scheduler.Method.LEVELS);
    // It also puts the counter right, after a signal and a wait.
    assertEquals(
        List.of(4, (526 + 4) * Time.PER_MICROSECOND), List.of(levels.threads(), levels.makespan()));
    Summary best = loop(constant(64), "A", "").summary(Scheduler.Method.AUTO);
    assertEquals(
        List.of(264 * Time.PER_MICROSECOND, 4),
        List.of(best.makespan(), best.loops().get(0).perTurn()));
  }

  @Test
  @Timeout(30)
  void nothingGrowsWithTheCount() {
    Summary huge = loop(constant(1L << 36), "A", "").summary(Scheduler.Method.LEVELS);
    assertEquals((14 + (8L << 36) + 4) * Time.PER_MICROSECOND, huge.makespan());
    assertEquals(
        loop(constant(64), "A", "").summary(Scheduler.Method.LEVELS).tasks(), huge.tasks());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "<Parameter Name='VRE_CONST_FOR' Value='16'/>|VreInCntParam",
        "<MemoryLink Name='VRE_DYNAMIC_FOR' Link='N'/>|VreInCntMem",
        "<FlagLink Name='VRE_DO_WHILE' Link='F'/>|VreInCntFlag"
      })
  void eachKindOfLoopPutsItsCounterRight(String kind, String primitive) {
    assertTrue(loop(kind, "A", "").psmText(1).contains("Class=\"" + primitive + "\""));
  }

  @Test
  void unevenIterationsAreClaimed() {
    String inner =
        "<Module Name='inner'><MemoryLink Name='VRE_DYNAMIC_FOR' Link='N'/><Memory Name='Own'"
            + " Type='T_SInt32'/><Block Name='x' Class='Free' C='Own'/></Module>";
    assertEquals(
        "claimed",
        loop(constant(500), "A", inner).summary(Scheduler.Method.AUTO).loops().get(0).shape());
  }

  @Test
  void aSerialLoopSaysWhy() {
    assertEquals(
        "memory 'C' ties 'free' (m.xml:5) to 'z' (m.xml:6) of the iteration before",
        loop(constant(64), "A", "<Block Name='z' Class='Tied' M='C'/><Signal From='b.Z' To='z.X'/>")
            .summary(Scheduler.Method.LIST)
            .loops()
            .get(0)
            .reason());
  }

  @Test
  void aDeadlineTakesTheGreatestCount() {
    Fixture fixture =
        loop(
            "<MemoryLink Name='VRE_DYNAMIC_FOR' Link='N'/><Parameter Name='VRE_EXPECTED_ITERATIONS'"
                + " Value='1'/><Parameter Name='VRE_MAX_ITERATIONS' Value='10'/>",
            "A",
            "");
    Psm psm = fixture.schedule(Scheduler.Method.LIST, 0).psm();
    assertEquals(
        180 * Time.PER_MICROSECOND,
        Deadline.check(psm, fixture.platform, 180 * Time.PER_MICROSECOND));
    assertTrue(
        assertThrows(
                Mistake.class,
                () -> Deadline.check(psm, fixture.platform, 179 * Time.PER_MICROSECOND))
            .getMessage()
            .contains("'free'"));
  }
}
