<?xml version="1.0" encoding="UTF-8"?>
<!-- An 802.11b receiver: 1, 2, 5.5 and 11 Mbit/s, with the long or the short preamble. Each iteration of
     its loop takes one frame: it finds the frame and copies it out of the stream, decodes the copy, and
     writes the result. Only the first and the last of these share anything with other frames. -->
<System Name="wlan11b-rx">
  <Include File="dsss-rx.lib.xml"/>

  <!-- The traffic that the schedule is made for, with all rates alike. None of these changes what is received. -->
  <Parameter Name="Frames" Value="1000"/>
  <Parameter Name="TypicalBytes" Value="1500"/>
  <Parameter Name="TypicalSamples" Value="ceil(22 * 8 * $TypicalBytes * (1 + 1 / 2 + 1 / 5.5 + 1 / 11) / 4)"/>

  <Parameter Name="MaxSamples" Value="22 * 8 * 4095 + 160"/>

  <Stream Name="samples" Direction="In" Format="iq" Rate="22e6"/>
  <Stream Name="frames" Direction="Out" Format="frames"/>
  <Memory Name="Window" Type="T_Float32" Size="2 * ($MaxSamples + 4096)" Scratch="true"/>
  <Memory Name="Span" Type="T_SInt64" Size="3"/>
  <Memory Name="Search" Type="T_SInt64"/>
  <Flag Name="End"/>

  <Module Name="frame">
    <FlagLink Name="VRE_DO_WHILE" Link="End"/>
    <Parameter Name="VRE_EXPECTED_ITERATIONS" Value="$Frames"/>
    <Memory Name="Position" Type="T_SInt64"/>
    <Memory Name="Carrier" Type="T_Float32" Size="5"/>
    <Memory Name="Timing" Type="T_Float32" Size="2"/>
    <Memory Name="Reference" Type="T_Float32" Size="2"/>
    <Memory Name="Scrambler" Type="T_SInt32"/>
    <Memory Name="SfdState" Type="T_SInt32" Size="3"/>
    <Memory Name="Blocks" Type="T_SInt32"/>
    <Memory Name="Stored" Type="T_SInt32"/>
    <Memory Name="Checked" Type="T_SInt32"/>
    <Memory Name="Crc" Type="T_SInt32"/>
    <Memory Name="Captured" Type="T_Float32" Size="2 * $MaxSamples" Scratch="true"/>
    <Memory Name="Psdu" Type="T_UInt8" Size="4095 + 44" Scratch="true"/>

    <!-- Coarse synchronization, the channel and its equalizer, and the SFD. -->
    <Block Name="search" Class="DsssSearch" S="samples" Window="Window" Span="Span" Position="Search" End="End" VRE_EXPECTED_ITERATIONS="ceil($TypicalSamples / 528) + 2"/>
    <Block Name="train" Class="DsssTrain" S="samples" Window="Window" Span="Span" Position="Position" Carrier="Carrier"/>
    <Block Name="sfd" Class="DsssSfdSearch" S="samples" Window="Window" Span="Span" State="SfdState"
           Position="Position" Carrier="Carrier" Timing="Timing" Reference="Reference" Scrambler="Scrambler"/>
    <Signal From="search.Found" To="train.From"/>
    <Signal From="train.Done" To="sfd.Start"/>
    <Signal From="train.Equalizer" To="sfd.Equalizer"/>

    <!-- The header: 48 bits at 1 Mbit/s after a long preamble, and at 2 after a short one. -->
    <Block Name="preamble" Class="Select"/>
    <Block Name="long" Class="DsssListen" Symbols="48" Bits="1" S="samples" Window="Window" Span="Span"
           Position="Position" Carrier="Carrier" Timing="Timing" Reference="Reference" Scrambler="Scrambler"/>
    <Block Name="short" Class="DsssListen" Symbols="24" Bits="2" S="samples" Window="Window" Span="Span"
           Position="Position" Carrier="Carrier" Timing="Timing" Reference="Reference" Scrambler="Scrambler"/>
    <Block Name="header" Class="EndSelect"/>
    <Block Name="position" Class="Load" Type="T_SInt64" M="Position"/>
    <Block Name="carrier" Class="Load" Type="T_Float32" Size="5" M="Carrier"/>
    <Block Name="parse" Class="ParseDsssHeader" Chips="352" Search="Search"/>
    <Block Name="capture" Class="Capture" Max="$MaxSamples" Expected="$TypicalSamples" Offset="-20" History="2048" S="samples" Window="Window" Span="Span" M="Captured"/>
    <Signal From="sfd.Preamble" To="preamble.Case"/>
    <Signal From="sfd.Preamble" To="parse.Preamble"/>
    <Signal From="train.Equalizer" To="long.Equalizer"/>
    <Signal From="train.Equalizer" To="short.Equalizer"/>
    <Signal From="preamble.Case1" To="long.Start"/>
    <Signal From="preamble.Case2" To="short.Start"/>
    <Signal From="long.Z" To="header.Case1"/>
    <Signal From="short.Z" To="header.Case2"/>
    <Signal From="header.Z" To="parse.X"/>
    <Signal From="header.Done" To="position.Start"/>
    <Signal From="header.Done" To="carrier.Start"/>
    <Signal From="position.Z" To="parse.From"/>
    <Signal From="position.Z" To="capture.From"/>
    <Signal From="carrier.Z" To="parse.Carrier"/>
    <Signal From="parse.Samples" To="capture.Count"/>

    <!-- The payload. A case is the rate in units of 500 kbit/s. -->
    <Block Name="count" Class="Store" M="Blocks"/>
    <Block Name="modulation" Class="Select"/>
    <Block Name="dbpsk" Class="BarkerPayload" Bits="1" TypicalBytes="$TypicalBytes" VRE_DYNAMIC_FOR="Blocks" Captured="Captured" Psdu="Psdu" Stored="Stored" Crc="Crc" Checked="Checked"
           Position="Position" Carrier="Carrier" Timing="Timing" Reference="Reference" Scrambler="Scrambler"/>
    <Block Name="dqpsk" Class="BarkerPayload" Bits="2" TypicalBytes="$TypicalBytes" VRE_DYNAMIC_FOR="Blocks" Captured="Captured" Psdu="Psdu" Stored="Stored" Crc="Crc" Checked="Checked"
           Position="Position" Carrier="Carrier" Timing="Timing" Reference="Reference" Scrambler="Scrambler"/>
    <Block Name="cck5" Class="CckPayload" Bits="4" TypicalBytes="$TypicalBytes" VRE_DYNAMIC_FOR="Blocks" Captured="Captured" Psdu="Psdu" Stored="Stored" Crc="Crc" Checked="Checked"
           Position="Position" Carrier="Carrier" Timing="Timing" Reference="Reference" Scrambler="Scrambler"/>
    <Block Name="cck11" Class="CckPayload" Bits="8" TypicalBytes="$TypicalBytes" VRE_DYNAMIC_FOR="Blocks" Captured="Captured" Psdu="Psdu" Stored="Stored" Crc="Crc" Checked="Checked"
           Position="Position" Carrier="Carrier" Timing="Timing" Reference="Reference" Scrambler="Scrambler"/>
    <Block Name="checked" Class="EndSelect"/>
    <Signal From="parse.Blocks" To="count.X"/>
    <Signal From="count.Done" To="modulation.Start"/>
    <Signal From="parse.Rate" To="modulation.Case"/>
    <Signal From="modulation.Case2" To="dbpsk.Start"/>
    <Signal From="dbpsk.Good" To="checked.Case2"/>
    <Signal From="modulation.Case4" To="dqpsk.Start"/>
    <Signal From="dqpsk.Good" To="checked.Case4"/>
    <Signal From="modulation.Case11" To="cck5.Start"/>
    <Signal From="cck5.Good" To="checked.Case11"/>
    <Signal From="modulation.Case22" To="cck11.Start"/>
    <Signal From="cck11.Good" To="checked.Case22"/>
    <Signal From="capture.Extent" To="dbpsk.Extent"/>
    <Signal From="capture.Extent" To="dqpsk.Extent"/>
    <Signal From="capture.Extent" To="cck5.Extent"/>
    <Signal From="capture.Extent" To="cck11.Extent"/>
    <Signal From="train.Equalizer" To="dbpsk.Equalizer"/>
    <Signal From="train.Equalizer" To="dqpsk.Equalizer"/>
    <Signal From="train.Equalizer" To="cck5.Equalizer"/>
    <Signal From="train.Equalizer" To="cck11.Equalizer"/>
    <Signal From="parse.Length" To="dbpsk.Length"/>
    <Signal From="parse.Length" To="dqpsk.Length"/>
    <Signal From="parse.Length" To="cck5.Length"/>
    <Signal From="parse.Length" To="cck11.Length"/>

    <Block Name="write" Class="WriteFrame" Rate="22e6" Psdu="Psdu" S="frames"/>
    <Signal From="parse.Plcp" To="write.Plcp"/>
    <Signal From="checked.Z" To="write.Good"/>
    <Signal From="capture.Missing" To="write.Missing"/>
  </Module>
</System>
