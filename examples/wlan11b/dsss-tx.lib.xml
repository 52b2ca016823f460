<?xml version="1.0" encoding="UTF-8"?>
<!-- The stages of an 802.11b transmitter, at two samples to a chip. -->
<Library Name="dsss-tx">

  <!-- Sends chips as root-raised-cosine pulses of roll-off 0.5, 12 dB below full scale. -->
  <Module Class="SendChips">
    <Parameter Name="Size" Value="88"/>
    <StreamLink Name="S"/>
    <MemoryLink Name="Tails"/>
    <InPort Name="X" Type="T_Float32" Size="2 * $Size"/>
    <Block Name="shape" Class="Interpolate" Size="$Size" Factor="2" Length="13" State="Tails"
           Pulse="0.0008 -0.0038 0.0106 -0.0188 -0.0265 0.1447 0.2842 0.1447 -0.0265 -0.0188 0.0106 -0.0038 0.0008"/>
    <Block Name="write" Class="WriteIq" Size="2 * $Size" S="S"/>
    <Signal From="X" To="shape.X"/>
    <Signal From="shape.Z" To="write.X"/>
  </Module>

  <!-- The next byte of Ppdu, as scrambled bits. -->
  <Module Class="ScrambledByte">
    <MemoryLink Name="Ppdu"/>
    <MemoryLink Name="Sent"/>
    <MemoryLink Name="Scrambler"/>
    <OutPort Name="Z" Type="T_Bit" Size="8"/>
    <Block Name="read" Class="ReadBuffer" Type="T_UInt8" M="Ppdu" C="Sent"/>
    <Block Name="unpack" Class="UnpackBits" Size="1"/>
    <Block Name="scramble" Class="Scramble" Size="8" Register="Scrambler"/>
    <Signal From="read.Z" To="unpack.X"/>
    <Signal From="unpack.Z" To="scramble.X"/>
    <Signal From="scramble.Z" To="Z"/>
  </Module>

  <!-- Sends bytes at 1 or 2 Mbit/s. -->
  <Module Class="SendBarker">
    <Parameter Name="Bits" Value="1"/>
    <Parameter Name="VRE_EXPECTED_ITERATIONS" Value="400"/>
    <Parameter Name="VRE_MAX_ITERATIONS" Value="4119"/>
    <MemoryLink Name="VRE_DYNAMIC_FOR"/>
    <StreamLink Name="S"/>
    <MemoryLink Name="Ppdu"/>
    <MemoryLink Name="Sent"/>
    <MemoryLink Name="Scrambler"/>
    <MemoryLink Name="Phase"/>
    <MemoryLink Name="Tails"/>
    <Block Name="bits" Class="ScrambledByte" Ppdu="Ppdu" Sent="Sent" Scrambler="Scrambler"/>
    <Block Name="modulate" Class="ModulateDpsk" Size="8 / $Bits" Bits="$Bits" State="Phase"/>
    <Block Name="spread" Class="Spread" Size="8 / $Bits" Length="11" Code="1 -1 1 1 -1 1 1 1 -1 -1 -1"/>
    <Block Name="send" Class="SendChips" Size="88 / $Bits" S="S" Tails="Tails"/>
    <Signal From="bits.Z" To="modulate.X"/>
    <Signal From="modulate.Z" To="spread.X"/>
    <Signal From="spread.Z" To="send.X"/>
  </Module>

  <!-- Sends bytes at 5.5 or 11 Mbit/s, which have 4 or 8 Bits to a symbol. -->
  <Module Class="SendCck">
    <Parameter Name="Bits" Value="8"/>
    <Parameter Name="VRE_EXPECTED_ITERATIONS" Value="400"/>
    <Parameter Name="VRE_MAX_ITERATIONS" Value="4119"/>
    <MemoryLink Name="VRE_DYNAMIC_FOR"/>
    <StreamLink Name="S"/>
    <MemoryLink Name="Ppdu"/>
    <MemoryLink Name="Sent"/>
    <MemoryLink Name="Scrambler"/>
    <MemoryLink Name="Phase"/>
    <MemoryLink Name="Tails"/>
    <Block Name="bits" Class="ScrambledByte" Ppdu="Ppdu" Sent="Sent" Scrambler="Scrambler"/>
    <Block Name="split" Class="SplitCckBits" Size="8 / $Bits" Bits="$Bits"/>
    <Block Name="modulate" Class="ModulateDpsk" Size="8 / $Bits" Bits="2" Alternate="true" State="Phase"/>
    <Block Name="spread" Class="SpreadCck" Size="8 / $Bits" Bits="$Bits"/>
    <Block Name="send" Class="SendChips" Size="64 / $Bits" S="S" Tails="Tails"/>
    <Signal From="bits.Z" To="split.X"/>
    <Signal From="split.Phase" To="modulate.X"/>
    <Signal From="split.Words" To="spread.Words"/>
    <Signal From="modulate.Z" To="spread.X"/>
    <Signal From="spread.Z" To="send.X"/>
  </Module>
</Library>
