<?xml version="1.0" encoding="UTF-8"?>
<!-- Figure 8.16 of the thesis: a counter does not tie iterations. Compile it for eight-threads.xml. -->
<System Name="figure-8.16">
  <Memory Name="Offset" Type="T_SInt32"/>
  <Primitive Class="Reader"><MemoryLink Name="C" Access="Counter" Count="+= 16"/><OutPort Name="Z" Type="T_SInt16" Size="16"/></Primitive>
  <Primitive Class="Filter"><InPort Name="X" Type="T_SInt16" Size="16"/><OutPort Name="Z" Type="T_SInt16" Size="16"/></Primitive>
  <Primitive Class="Scrambler"><InPort Name="X" Type="T_SInt16" Size="16"/><OutPort Name="Z" Type="T_SInt16" Size="16"/></Primitive>
  <Module Name="loop">
    <Parameter Name="VRE_CONST_FOR" Value="4"/>
    <Block Name="reader" Class="Reader" C="Offset"/>
    <Block Name="filter" Class="Filter"/>
    <Block Name="scrambler" Class="Scrambler"/>
    <Signal From="reader.Z" To="filter.X"/>
    <Signal From="filter.Z" To="scrambler.X"/>
  </Module>
</System>
