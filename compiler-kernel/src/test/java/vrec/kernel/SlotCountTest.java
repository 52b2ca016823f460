package vrec.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vrec.kernel.psm.LoopShape;
import vrec.kernel.schedule.Scheduler;

class SlotCountTest {
  /** Uneven work, with a large signal of its own, hands some bytes to an ordered tail. */
  private static final String MODEL =
      """
      <Memory Name="A" Type="T_SInt32"/><Memory Name="N" Type="T_SInt32"/>
      <Primitive Class="Make"><OutPort Name="Z" Type="T_UInt8" Size="1000000"/></Primitive>
      <Primitive Class="Work"><InPort Name="X" Type="T_UInt8" Size="1000000"/><OutPort Name="Z" Type="T_UInt8" Size="%1$d"/></Primitive>
      <Primitive Class="Tail"><MemoryLink Name="M"/><InPort Name="X" Type="T_UInt8" Size="%1$d"/></Primitive>
      <Primitive Class="Step"><MemoryLink Name="M"/></Primitive>
      <Module Name="loop"><Parameter Name="VRE_CONST_FOR" Value="%2$d"/>
        <Module Name="inner"><MemoryLink Name="VRE_DYNAMIC_FOR" Link="N"/><Memory Name="Own" Type="T_SInt32"/><Block Name="step" Class="Step" M="Own"/></Module>
        <Block Name="make" Class="Make"/><Block Name="work" Class="Work"/><Block Name="tail" Class="Tail" M="A"/>
        <Signal From="make.Z" To="work.X"/><Signal From="work.Z" To="tail.X"/>
      </Module>
      """;

  @ParameterizedTest
  @CsvSource({
    "DSP, 2, 100, 100000, 8",
    "CPU, 2, 100, 100000, 128",
    "cpu, 2, 16384, 100000, 32",
    "CPU, 2, 500000, 100000, 8",
    "CPU, 2, 100, 50, 50",
    "CPU, 96, 100, 100000, 4096"
  })
  void onlyTimeSharedCoresGetAsManySlotsAsFit(
      String moduleClass, int threads, int handedBytes, int iterations, int slots) {
    Fixture fixture =
        new Fixture(
            MODEL.formatted(handedBytes, iterations),
            Fixture.modules(1, threads).replace("DSP", moduleClass),
            Map.of("Make", "500 / 500", "Work", "500 / 500", "Tail", "1 / 1", "Step", "1 / 1"));
    assertEquals(
        new LoopShape(threads, 1, slots),
        fixture.schedule(Scheduler.Method.AUTO, 1).psm().schedule().constructs().get(0).shape());
  }
}
