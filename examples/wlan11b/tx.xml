<?xml version="1.0" encoding="UTF-8"?>
<!-- An 802.11b transmitter. It sends each packet of a pcap file at the rate, and with the preamble, that its radiotap header gives. -->
<System Name="wlan11b-tx">
  <Include File="dsss-tx.lib.xml"/>

  <!-- 1 gives every frame above 1 Mbit/s the short preamble. -->
  <Parameter Name="Short" Value="0"/>
  <!-- Silent chips after each frame: 10 microseconds. -->
  <Parameter Name="Gap" Value="110"/>

  <Stream Name="frames" Direction="In" Format="frames"/>
  <Stream Name="samples" Direction="Out" Format="iq" Rate="22e6"/>
  <Memory Name="Tails" Type="T_Float32" Size="26"/>
  <Flag Name="End"/>

  <Module Name="frame">
    <FlagLink Name="VRE_DO_WHILE" Link="End"/>
    <Memory Name="Psdu" Type="T_UInt8" Size="4095" Scratch="true"/>
    <Memory Name="Ppdu" Type="T_UInt8" Size="4119" Scratch="true"/>
    <Memory Name="Sent" Type="T_SInt32"/>
    <Memory Name="Scrambler" Type="T_SInt32"/>
    <Memory Name="Phase" Type="T_SInt32" Size="2"/>
    <Block Name="read" Class="ReadFrame" S="frames" Psdu="Psdu" End="End"/>
    <Block Name="build" Class="BuildDsssFrame" Short="$Short" Psdu="Psdu" Ppdu="Ppdu"/>
    <Block Name="seed" Class="Store" M="Scrambler"/>
    <Signal From="read.Plcp" To="build.Plcp"/>
    <Signal From="build.Seed" To="seed.X"/>

    <!-- A frame only ever gets faster, so it is sent by four loops in turn, of which some have nothing to do. -->
    <Memory Name="At1" Type="T_SInt32"/>
    <Block Name="count1" Class="Store" M="At1"/>
    <Block Name="at1" Class="SendBarker" Bits="1" VRE_DYNAMIC_FOR="At1" S="samples" Ppdu="Ppdu" Sent="Sent" Scrambler="Scrambler" Phase="Phase" Tails="Tails"/>
    <Signal From="build.At1" To="count1.X"/>
    <Signal From="count1.Done" To="at1.Start"/>
    <Signal From="seed.Done" To="at1.Start"/>

    <Memory Name="At2" Type="T_SInt32"/>
    <Block Name="count2" Class="Store" M="At2"/>
    <Block Name="at2" Class="SendBarker" Bits="2" VRE_DYNAMIC_FOR="At2" S="samples" Ppdu="Ppdu" Sent="Sent" Scrambler="Scrambler" Phase="Phase" Tails="Tails"/>
    <Signal From="build.At2" To="count2.X"/>
    <Signal From="count2.Done" To="at2.Start"/>
    <Signal From="at1.Done" To="at2.Start"/>

    <Memory Name="At5" Type="T_SInt32"/>
    <Block Name="count5" Class="Store" M="At5"/>
    <Block Name="at5" Class="SendCck" Bits="4" VRE_DYNAMIC_FOR="At5" S="samples" Ppdu="Ppdu" Sent="Sent" Scrambler="Scrambler" Phase="Phase" Tails="Tails"/>
    <Signal From="build.At5" To="count5.X"/>
    <Signal From="count5.Done" To="at5.Start"/>
    <Signal From="at2.Done" To="at5.Start"/>

    <Memory Name="At11" Type="T_SInt32"/>
    <Block Name="count11" Class="Store" M="At11"/>
    <Block Name="at11" Class="SendCck" Bits="8" VRE_DYNAMIC_FOR="At11" S="samples" Ppdu="Ppdu" Sent="Sent" Scrambler="Scrambler" Phase="Phase" Tails="Tails"/>
    <Signal From="build.At11" To="count11.X"/>
    <Signal From="count11.Done" To="at11.Start"/>
    <Signal From="at5.Done" To="at11.Start"/>

    <Block Name="silence" Class="Constant" Type="T_Float32" Size="2 * $Gap" Value="0"/>
    <Block Name="pause" Class="SendChips" Size="$Gap" S="samples" Tails="Tails"/>
    <Signal From="silence.Z" To="pause.X"/>
    <Signal From="at11.Done" To="pause.Start"/>
  </Module>
</System>
