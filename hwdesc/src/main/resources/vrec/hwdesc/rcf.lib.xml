<?xml version="1.0" encoding="UTF-8"?>
<ImplLibrary Name="rcf" Version="1">
  <!-- These times are ESTIMATES: cycles from each primitive's operation count, over an assumed clock of
       250 MHz for each thread. None was measured. The platform is fixed-point, while the examples
       use floats. Written by EstimatedLibraries. -->
  <Primitive Class="vreInCounter">
    <Implementation ID="1">
      <Parameter Name="VRE_PM_CLASS" Value="DSP"/>
      <Parameter Name="VRE_EXEC_TIME" Value="24 / 250"/>
    </Implementation>
    <Implementation ID="2">
      <Parameter Name="VRE_PM_CLASS" Value="interleaver"/>
      <Parameter Name="VRE_EXEC_TIME" Value="24 / 250"/>
    </Implementation>
  </Primitive>
  <Primitive Class="vreWaitOnCounter">
    <Implementation ID="1">
      <Parameter Name="VRE_PM_CLASS" Value="DSP"/>
      <Parameter Name="VRE_EXEC_TIME" Value="12 / 250"/>
    </Implementation>
    <Implementation ID="2">
      <Parameter Name="VRE_PM_CLASS" Value="interleaver"/>
      <Parameter Name="VRE_EXEC_TIME" Value="12 / 250"/>
    </Implementation>
  </Primitive>
  <Primitive Class="vreCondSignal">
    <Implementation ID="1">
      <Parameter Name="VRE_PM_CLASS" Value="DSP"/>
      <Parameter Name="VRE_EXEC_TIME" Value="24 / 250"/>
    </Implementation>
    <Implementation ID="2">
      <Parameter Name="VRE_PM_CLASS" Value="interleaver"/>
      <Parameter Name="VRE_EXEC_TIME" Value="24 / 250"/>
    </Implementation>
  </Primitive>
  <Primitive Class="vreCondWait">
    <Implementation ID="1">
      <Parameter Name="VRE_PM_CLASS" Value="DSP"/>
      <Parameter Name="VRE_EXEC_TIME" Value="12 / 250"/>
    </Implementation>
    <Implementation ID="2">
      <Parameter Name="VRE_PM_CLASS" Value="interleaver"/>
      <Parameter Name="VRE_EXEC_TIME" Value="12 / 250"/>
    </Implementation>
  </Primitive>
  <Primitive Class="Accumulate">
    <Implementation ID="1">
      <Parameter Name="VRE_PM_CLASS" Value="DSP"/>
      <Parameter Name="VRE_EXEC_TIME" Value="(10 + ceil((3 * $Size) / $VRE_LANES)) / 250"/>
    </Implementation>
  </Primitive>
  <Primitive Class="Add">
    <Implementation ID="1">
      <Parameter Name="VRE_PM_CLASS" Value="DSP"/>
      <Parameter Name="VRE_EXEC_TIME" Value="(10 + ceil(($Size) / $VRE_LANES)) / 250"/>
    </Implementation>
  </Primitive>
  <Primitive Class="Constant">
    <Implementation ID="1">
      <Parameter Name="VRE_PM_CLASS" Value="DSP"/>
      <Parameter Name="VRE_EXEC_TIME" Value="(10 + ceil(($Size) / $VRE_LANES)) / 250"/>
    </Implementation>
  </Primitive>
  <Primitive Class="GetFlag">
    <Implementation ID="1">
      <Parameter Name="VRE_PM_CLASS" Value="DSP"/>
      <Parameter Name="VRE_EXEC_TIME" Value="(10 + 2) / 250"/>
    </Implementation>
  </Primitive>
  <Primitive Class="Load">
    <Implementation ID="1">
      <Parameter Name="VRE_PM_CLASS" Value="DSP"/>
      <Parameter Name="VRE_EXEC_TIME" Value="(10 + ceil(($Size) / $VRE_LANES)) / 250"/>
    </Implementation>
  </Primitive>
  <Primitive Class="Modulo">
    <Implementation ID="1">
      <Parameter Name="VRE_PM_CLASS" Value="DSP"/>
      <Parameter Name="VRE_EXEC_TIME" Value="(10 + 8 * $Size) / 250"/>
    </Implementation>
  </Primitive>
  <Primitive Class="Mult">
    <Implementation ID="1">
      <Parameter Name="VRE_PM_CLASS" Value="DSP"/>
      <Parameter Name="VRE_EXEC_TIME" Value="(10 + ceil(($Size) / $VRE_LANES)) / 250"/>
    </Implementation>
  </Primitive>
  <Primitive Class="Read">
    <Implementation ID="1">
      <Parameter Name="VRE_PM_CLASS" Value="DSP"/>
      <Parameter Name="VRE_EXEC_TIME" Value="(10 + 10 + ceil(($Size) / $VRE_LANES)) / 250"/>
    </Implementation>
  </Primitive>
  <Primitive Class="ReadBuffer">
    <Implementation ID="1">
      <Parameter Name="VRE_PM_CLASS" Value="DSP"/>
      <Parameter Name="VRE_EXEC_TIME" Value="(10 + ceil(($Size) / $VRE_LANES)) / 250"/>
    </Implementation>
  </Primitive>
  <Primitive Class="SetFlag">
    <Implementation ID="1">
      <Parameter Name="VRE_PM_CLASS" Value="DSP"/>
      <Parameter Name="VRE_EXEC_TIME" Value="(10 + 2) / 250"/>
    </Implementation>
  </Primitive>
  <Primitive Class="StopIf">
    <Implementation ID="1">
      <Parameter Name="VRE_PM_CLASS" Value="DSP"/>
      <Parameter Name="VRE_EXEC_TIME" Value="(10 + 2) / 250"/>
    </Implementation>
  </Primitive>
  <Primitive Class="Store">
    <Implementation ID="1">
      <Parameter Name="VRE_PM_CLASS" Value="DSP"/>
      <Parameter Name="VRE_EXEC_TIME" Value="(10 + ceil(($Size) / $VRE_LANES)) / 250"/>
    </Implementation>
  </Primitive>
  <Primitive Class="Sum">
    <Implementation ID="1">
      <Parameter Name="VRE_PM_CLASS" Value="DSP"/>
      <Parameter Name="VRE_EXEC_TIME" Value="(10 + ceil(($Size) / $VRE_LANES)) / 250"/>
    </Implementation>
  </Primitive>
  <Primitive Class="Write">
    <Implementation ID="1">
      <Parameter Name="VRE_PM_CLASS" Value="DSP"/>
      <Parameter Name="VRE_EXEC_TIME" Value="(10 + 10 + ceil(($Size) / $VRE_LANES)) / 250"/>
    </Implementation>
  </Primitive>
  <Primitive Class="WriteBuffer">
    <Implementation ID="1">
      <Parameter Name="VRE_PM_CLASS" Value="DSP"/>
      <Parameter Name="VRE_EXEC_TIME" Value="(10 + ceil(($Size) / $VRE_LANES)) / 250"/>
    </Implementation>
  </Primitive>
</ImplLibrary>
