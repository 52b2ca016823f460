<?xml version="1.0" encoding="UTF-8"?>
<!-- The stages of an 802.11a/g transmitter. -->
<Library Name="ofdm-tx">

  <!-- Sends one OFDM symbol. Symbol counts them, for the pilots. -->
  <Module Class="OfdmSymbol">
    <Parameter Name="Bits" Value="1"/>
    <Parameter Name="DataBits" Value="24"/>
    <Parameter Name="Pattern" Value="1 1"/>
    <Parameter Name="Gain" Value="1"/>
    <StreamLink Name="S"/>
    <MemoryLink Name="Encoder"/>
    <MemoryLink Name="Symbol"/>
    <InPort Name="X" Type="T_Bit" Size="$DataBits"/>
    <Block Name="encode" Class="ConvolutionalEncode" Size="$DataBits" Register="Encoder"/>
    <Block Name="puncture" Class="Puncture" Size="2 * $DataBits" Kept="48 * $Bits" Pattern="$Pattern"/>
    <Block Name="interleave" Class="Interleave" Size="48 * $Bits" Bits="$Bits"/>
    <Block Name="map" Class="MapQam" Size="48" Bits="$Bits"/>
    <Block Name="pilots" Class="InsertPilots" C="Symbol"/>
    <Block Name="ifft" Class="Fft" Size="64" Inverse="true"/>
    <Block Name="prefix" Class="AddPrefix" Size="64" Prefix="16" Gain="$Gain"/>
    <Block Name="write" Class="WriteIq" Size="80" S="S"/>
    <Signal From="X" To="encode.X"/>
    <Signal From="encode.Z" To="puncture.X"/>
    <Signal From="puncture.Z" To="interleave.X"/>
    <Signal From="interleave.Z" To="map.X"/>
    <Signal From="map.Z" To="pilots.X"/>
    <Signal From="pilots.Z" To="ifft.X"/>
    <Signal From="ifft.Z" To="prefix.X"/>
    <Signal From="prefix.Z" To="write.X"/>
  </Module>

  <!-- Sends the bits of Data from Sent on, at one rate. -->
  <Module Class="OfdmData">
    <Parameter Name="Bits" Value="1"/>
    <Parameter Name="DataBits" Value="24"/>
    <Parameter Name="Pattern" Value="1 1"/>
    <Parameter Name="Gain" Value="1"/>
    <Parameter Name="VRE_EXPECTED_ITERATIONS" Value="ceil(12022 / $DataBits)"/>
    <Parameter Name="VRE_MAX_ITERATIONS" Value="ceil(32782 / $DataBits)"/>
    <MemoryLink Name="VRE_DYNAMIC_FOR"/>
    <StreamLink Name="S"/>
    <MemoryLink Name="Data"/>
    <MemoryLink Name="Sent"/>
    <MemoryLink Name="Encoder"/>
    <MemoryLink Name="Symbol"/>
    <Block Name="read" Class="ReadBuffer" Type="T_Bit" Size="$DataBits" M="Data" C="Sent"/>
    <Block Name="send" Class="OfdmSymbol" Bits="$Bits" DataBits="$DataBits" Pattern="$Pattern" Gain="$Gain" S="S" Encoder="Encoder" Symbol="Symbol"/>
    <Signal From="read.Z" To="send.X"/>
  </Module>
</Library>
