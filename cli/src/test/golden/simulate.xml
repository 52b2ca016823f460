<!-- vrec simulate {} ~~hw ../examples/thesis/eight-threads.xml ~~scheduler levels -->
<System Name="figure-8.9">
  <Memory Name="Offset" Type="T_SInt32"/>
  <Memory Name="Scrambler" Type="T_UInt16"/>
  <Memory Name="Crc" Type="T_UInt16"/>
  <Primitive Class="Reader"><MemoryLink Name="C" Access="Counter" Count="+= 16"/><OutPort Name="Z" Type="T_SInt16" Size="16"/></Primitive>
  <Primitive Class="Despreader"><InPort Name="X" Type="T_SInt16" Size="16"/><OutPort Name="Z" Type="T_SInt16" Size="16"/></Primitive>
  <Primitive Class="Demodulator"><InPort Name="X" Type="T_SInt16" Size="16"/><OutPort Name="Z" Type="T_SInt16" Size="16"/></Primitive>
  <Primitive Class="Descrambler"><InPort Name="X" Type="T_SInt16" Size="16"/><OutPort Name="Z" Type="T_SInt16" Size="16"/><MemoryLink Name="R" Access="ReadWrite"/></Primitive>
  <Primitive Class="Checker"><InPort Name="X" Type="T_SInt16" Size="16"/><OutPort Name="Z" Type="T_SInt16" Size="16"/><MemoryLink Name="R" Access="ReadWrite"/></Primitive>
  <Module Name="loop">
    <Parameter Name="VRE_CONST_FOR" Value="64"/>
    <Block Name="reader" Class="Reader" C="Offset"/>
    <Block Name="despreader" Class="Despreader"/>
    <Block Name="demodulator" Class="Demodulator"/>
    <Block Name="descrambler" Class="Descrambler" R="Scrambler"/>
    <Block Name="checker" Class="Checker" R="Crc"/>
    <Signal From="reader.Z" To="despreader.X"/>
    <Signal From="despreader.Z" To="demodulator.X"/>
    <Signal From="demodulator.Z" To="descrambler.X"/>
    <Signal From="descrambler.Z" To="checker.X"/>
  </Module>
</System>
