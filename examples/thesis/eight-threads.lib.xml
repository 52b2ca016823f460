<?xml version="1.0" encoding="UTF-8"?>
<!-- The times of figures 8.8 and 8.9 are the thesis's. Counters cost what its conditions do, and 10 stands for a time that it does not give. -->
<ImplLibrary Name="eight-threads">
  <Primitive Class="Mult">
    <Implementation ID="1"><Parameter Name="VRE_EXEC_TIME" Value="$Size / 128 * 4"/><Parameter Name="VRE_PM_CLASS" Value="DSP"/></Implementation>
  </Primitive>
  <Primitive Class="Add">
    <Implementation ID="1"><Parameter Name="VRE_EXEC_TIME" Value="$Size / 128 * 4"/><Parameter Name="VRE_PM_CLASS" Value="DSP"/></Implementation>
  </Primitive>
  <Primitive Class="Reader">
    <Implementation ID="1"><Parameter Name="VRE_EXEC_TIME" Value="4"/><Parameter Name="VRE_PM_CLASS" Value="DSP"/></Implementation>
  </Primitive>
  <Primitive Class="Despreader">
    <Implementation ID="1"><Parameter Name="VRE_EXEC_TIME" Value="5"/><Parameter Name="VRE_PM_CLASS" Value="DSP"/></Implementation>
  </Primitive>
  <Primitive Class="Demodulator">
    <Implementation ID="1"><Parameter Name="VRE_EXEC_TIME" Value="5"/><Parameter Name="VRE_PM_CLASS" Value="DSP"/></Implementation>
  </Primitive>
  <Primitive Class="Descrambler">
    <Implementation ID="1"><Parameter Name="VRE_EXEC_TIME" Value="2"/><Parameter Name="VRE_PM_CLASS" Value="DSP"/></Implementation>
  </Primitive>
  <Primitive Class="Checker">
    <Implementation ID="1"><Parameter Name="VRE_EXEC_TIME" Value="2"/><Parameter Name="VRE_PM_CLASS" Value="DSP"/></Implementation>
  </Primitive>
  <Primitive Class="Filter">
    <Implementation ID="1"><Parameter Name="VRE_EXEC_TIME" Value="10"/><Parameter Name="VRE_PM_CLASS" Value="DSP"/></Implementation>
  </Primitive>
  <Primitive Class="Scrambler">
    <Implementation ID="1"><Parameter Name="VRE_EXEC_TIME" Value="10"/><Parameter Name="VRE_PM_CLASS" Value="DSP"/></Implementation>
  </Primitive>
  <Primitive Class="Step">
    <Implementation ID="1"><Parameter Name="VRE_EXEC_TIME" Value="10"/><Parameter Name="VRE_PM_CLASS" Value="DSP"/></Implementation>
  </Primitive>
  <Primitive Class="vreCondWait">
    <Implementation ID="1"><Parameter Name="VRE_EXEC_TIME" Value="1"/><Parameter Name="VRE_PM_CLASS" Value="DSP"/></Implementation>
  </Primitive>
  <Primitive Class="vreCondSignal">
    <Implementation ID="1"><Parameter Name="VRE_EXEC_TIME" Value="3"/><Parameter Name="VRE_PM_CLASS" Value="DSP"/></Implementation>
  </Primitive>
  <Primitive Class="vreWaitOnCounter">
    <Implementation ID="1"><Parameter Name="VRE_EXEC_TIME" Value="1"/><Parameter Name="VRE_PM_CLASS" Value="DSP"/></Implementation>
  </Primitive>
  <Primitive Class="vreInCounter">
    <Implementation ID="1"><Parameter Name="VRE_EXEC_TIME" Value="3"/><Parameter Name="VRE_PM_CLASS" Value="DSP"/></Implementation>
  </Primitive>
</ImplLibrary>
