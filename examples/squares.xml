<?xml version="1.0" encoding="UTF-8"?>
<!-- Squares each 32-bit value of its input, N at a time. -->
<System Name="squares">
  <Parameter Name="N" Value="4096"/>
  <Stream Name="in" Direction="In" Type="T_SInt32"/>
  <Stream Name="out" Direction="Out" Type="T_SInt32"/>
  <Flag Name="Eof"/>
  <Module Name="each">
    <FlagLink Name="VRE_DO_WHILE" Link="Eof"/>
    <Block Name="read" Class="Read" Size="$N" S="in" End="Eof"/>
    <Block Name="square" Class="Mult" Size="$N"/>
    <Block Name="write" Class="Write" Size="$N" S="out"/>
    <Signal From="read.Z" To="square.X"/>
    <Signal From="read.Z" To="square.Y"/>
    <Signal From="square.Z" To="write.X"/>
  </Module>
</System>
