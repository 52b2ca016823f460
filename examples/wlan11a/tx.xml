<?xml version="1.0" encoding="UTF-8"?>
<!-- An 802.11a/g transmitter. It sends each packet of a pcap file at the rate that its radiotap header gives. -->
<System Name="wlan11a-tx">
  <Include File="ofdm-tx.lib.xml"/>

  <!-- Silent samples after each frame. -->
  <Parameter Name="Gap" Value="320"/>
  <!-- A carrier's amplitude; all 52 together are 15 dB below full scale. -->
  <Parameter Name="Gain" Value="0.025"/>

  <Stream Name="frames" Direction="In" Format="frames"/>
  <Stream Name="samples" Direction="Out" Format="iq" Rate="20e6"/>
  <Memory Name="Seed" Type="T_SInt32"/>
  <Flag Name="End"/>

  <Module Name="frame">
    <FlagLink Name="VRE_DO_WHILE" Link="End"/>
    <Memory Name="Psdu" Type="T_UInt8" Size="4095" Scratch="true"/>
    <Memory Name="Data" Type="T_Bit" Size="33000" Scratch="true"/>
    <Memory Name="Symbols" Type="T_SInt32"/>
    <Block Name="read" Class="ReadFrame" S="frames" Psdu="Psdu" End="End"/>
    <Block Name="build" Class="BuildOfdmFrame" Psdu="Psdu" Data="Data" Seed="Seed"/>
    <Block Name="count" Class="Store" M="Symbols"/>
    <Block Name="any" Class="Select"/>
    <Block Name="sent" Class="EndSelect"/>
    <Signal From="read.Plcp" To="build.Plcp"/>
    <Signal From="build.Symbols" To="count.X"/>
    <Signal From="count.Done" To="any.Start"/>
    <Signal From="build.Rate" To="any.Case"/>
    <Signal From="build.Rate" To="send.Rate"/>
    <Signal From="build.Signal" To="send.Signal"/>
    <Signal From="any.Case0" To="none.Start"/>
    <Signal From="none.Done" To="sent.Case0"/>
    <Signal From="any.Default" To="send.Start"/>
    <Signal From="send.Done" To="sent.Default"/>

    <Module Name="none">
      <Parameter Name="VRE_SHARE" Value="0"/>
    </Module>

    <Module Name="send">
      <InPort Name="Rate" Type="T_SInt32"/>
      <InPort Name="Signal" Type="T_Bit" Size="24"/>
      <Memory Name="Sent" Type="T_SInt32"/>
      <Memory Name="Encoder" Type="T_SInt32"/>
      <Memory Name="Symbol" Type="T_SInt32"/>
      <Block Name="preamble" Class="OfdmPreamble" Gain="$Gain"/>
      <Block Name="begin" Class="WriteIq" Size="320" S="samples"/>
      <Block Name="signal" Class="OfdmSymbol" Gain="$Gain" S="samples" Encoder="Encoder" Symbol="Symbol"/>
      <Block Name="silence" Class="Constant" Type="T_Float32" Size="2 * $Gap" Value="0"/>
      <Block Name="pause" Class="WriteIq" Size="$Gap" S="samples"/>
      <Signal From="preamble.Z" To="begin.X"/>
      <Signal From="begin.Done" To="signal.Start"/>
      <Signal From="Signal" To="signal.X"/>
      <Signal From="signal.Done" To="rate.Start"/>
      <Signal From="merge.Done" To="pause.Start"/>
      <Signal From="silence.Z" To="pause.X"/>

      <!-- A case is the rate in units of 500 kbit/s. -->
      <Block Name="rate" Class="Select"/>
      <Block Name="merge" Class="EndSelect"/>
      <Signal From="Rate" To="rate.Case"/>
      <Block Name="at6" Class="OfdmData" Bits="1" DataBits="24" Pattern="1 1" Gain="$Gain"
             VRE_DYNAMIC_FOR="Symbols" S="samples" Data="Data" Sent="Sent" Encoder="Encoder" Symbol="Symbol"/>
      <Block Name="at9" Class="OfdmData" Bits="1" DataBits="36" Pattern="1 1 1 0 0 1" Gain="$Gain"
             VRE_DYNAMIC_FOR="Symbols" S="samples" Data="Data" Sent="Sent" Encoder="Encoder" Symbol="Symbol"/>
      <Block Name="at12" Class="OfdmData" Bits="2" DataBits="48" Pattern="1 1" Gain="$Gain"
             VRE_DYNAMIC_FOR="Symbols" S="samples" Data="Data" Sent="Sent" Encoder="Encoder" Symbol="Symbol"/>
      <Block Name="at18" Class="OfdmData" Bits="2" DataBits="72" Pattern="1 1 1 0 0 1" Gain="$Gain"
             VRE_DYNAMIC_FOR="Symbols" S="samples" Data="Data" Sent="Sent" Encoder="Encoder" Symbol="Symbol"/>
      <Block Name="at24" Class="OfdmData" Bits="4" DataBits="96" Pattern="1 1" Gain="$Gain"
             VRE_DYNAMIC_FOR="Symbols" S="samples" Data="Data" Sent="Sent" Encoder="Encoder" Symbol="Symbol"/>
      <Block Name="at36" Class="OfdmData" Bits="4" DataBits="144" Pattern="1 1 1 0 0 1" Gain="$Gain"
             VRE_DYNAMIC_FOR="Symbols" S="samples" Data="Data" Sent="Sent" Encoder="Encoder" Symbol="Symbol"/>
      <Block Name="at48" Class="OfdmData" Bits="6" DataBits="192" Pattern="1 1 1 0" Gain="$Gain"
             VRE_DYNAMIC_FOR="Symbols" S="samples" Data="Data" Sent="Sent" Encoder="Encoder" Symbol="Symbol"/>
      <Block Name="at54" Class="OfdmData" Bits="6" DataBits="216" Pattern="1 1 1 0 0 1" Gain="$Gain"
             VRE_DYNAMIC_FOR="Symbols" S="samples" Data="Data" Sent="Sent" Encoder="Encoder" Symbol="Symbol"/>
      <Signal From="rate.Case12" To="at6.Start"/>
      <Signal From="at6.Done" To="merge.Case12"/>
      <Signal From="rate.Case18" To="at9.Start"/>
      <Signal From="at9.Done" To="merge.Case18"/>
      <Signal From="rate.Case24" To="at12.Start"/>
      <Signal From="at12.Done" To="merge.Case24"/>
      <Signal From="rate.Case36" To="at18.Start"/>
      <Signal From="at18.Done" To="merge.Case36"/>
      <Signal From="rate.Case48" To="at24.Start"/>
      <Signal From="at24.Done" To="merge.Case48"/>
      <Signal From="rate.Case72" To="at36.Start"/>
      <Signal From="at36.Done" To="merge.Case72"/>
      <Signal From="rate.Case96" To="at48.Start"/>
      <Signal From="at48.Done" To="merge.Case96"/>
      <Signal From="rate.Case108" To="at54.Start"/>
      <Signal From="at54.Done" To="merge.Case108"/>
    </Module>
  </Module>
</System>
