<?xml version="1.0" encoding="UTF-8"?>
<!-- The stages of an 802.11b receiver, at two samples to a chip. Those that read the stream share its
     Window and Span. Within a frame, Position is the next chip's sample, Carrier and Timing follow the
     sender's oscillators, Reference is the last symbol's phase, and Scrambler holds the last bits. -->
<Library Name="dsss-rx">

  <!-- Coarse synchronization: searches from Position on until it finds SYNC, or sets End. -->
  <Module Class="DsssSearch">
    <StreamLink Name="S"/>
    <MemoryLink Name="Window"/>
    <MemoryLink Name="Span"/>
    <MemoryLink Name="Position"/>
    <FlagLink Name="End"/>
    <OutPort Name="Found" Type="T_SInt64"/>
    <Flag Name="Stop"/>
    <Block Name="position" Class="Load" Type="T_SInt64" M="Position"/>
    <Block Name="read" Class="ReadWindow" Size="550" History="2048" S="S" Window="Window" Span="Span"/>
    <Block Name="centre" Class="RemoveDc" Size="550"/>
    <Block Name="correlate" Class="MatchedFilter" Size="528" Length="11" Spacing="2" Code="1 -1 1 1 -1 1 1 1 -1 -1 -1"/>
    <Block Name="detect" Class="DetectSync" Position="Position" VRE_DO_WHILE="Stop" End="End"/>
    <Signal From="position.Z" To="read.From"/>
    <Signal From="read.Z" To="centre.X"/>
    <Signal From="read.Valid" To="detect.Valid"/>
    <Signal From="centre.Z" To="correlate.X"/>
    <Signal From="correlate.Z" To="detect.X"/>
    <Signal From="detect.At" To="Found"/>
  </Module>

  <!-- Estimates carrier and channel on 32 symbols, and designs the equalizer. It leaves out the first 8, which may lie before the frame. -->
  <Module Class="DsssTrain">
    <StreamLink Name="S"/>
    <MemoryLink Name="Window"/>
    <MemoryLink Name="Span"/>
    <MemoryLink Name="Position"/>
    <MemoryLink Name="Carrier"/>
    <InPort Name="From" Type="T_SInt64"/>
    <OutPort Name="Equalizer" Type="T_Float32" Size="48"/>
    <Block Name="read" Class="ReadWindow" Size="32 * 22" Offset="8 * 22" History="2048" S="S" Window="Window" Span="Span"/>
    <Block Name="carrier" Class="EstimateDsssCarrier" Symbols="32"/>
    <Block Name="derotate" Class="Derotate" Size="32 * 22" Offset="8 * 22"/>
    <Block Name="channel" Class="EstimateDsssChannel" Symbols="32"/>
    <!-- 16 of the taps lie before the chip, where an echo's remains are, and H starts 6 before it. -->
    <Block Name="design" Class="DesignEqualizer" Taps="24" Length="20" Delay="16 - 6"/>
    <Block Name="startCarrier" Class="Store" Type="T_Float32" Size="5" M="Carrier"/>
    <Block Name="startPosition" Class="Store" Type="T_SInt64" M="Position"/>
    <Signal From="From" To="read.From"/>
    <Signal From="From" To="derotate.From"/>
    <Signal From="From" To="startPosition.X"/>
    <Signal From="read.Z" To="carrier.X"/>
    <Signal From="read.Z" To="derotate.X"/>
    <Signal From="carrier.Carrier" To="derotate.Carrier"/>
    <Signal From="carrier.Carrier" To="startCarrier.X"/>
    <Signal From="derotate.Z" To="channel.X"/>
    <Signal From="channel.H" To="design.H"/>
    <Signal From="channel.Noise" To="design.Noise"/>
    <Signal From="design.Z" To="Equalizer"/>
  </Module>

  <!-- From samples, which start 20 before the first chip at From, to equalized chips. -->
  <Module Class="DsssChips">
    <Parameter Name="Chips" Value="352"/>
    <MemoryLink Name="Carrier"/>
    <MemoryLink Name="Timing"/>
    <InPort Name="X" Type="T_Float32" Size="2 * (2 * $Chips + 32)"/>
    <InPort Name="From" Type="T_SInt64"/>
    <InPort Name="Equalizer" Type="T_Float32" Size="48"/>
    <OutPort Name="Z" Type="T_Float32" Size="2 * $Chips"/>
    <Block Name="carrier" Class="Load" Type="T_Float32" Size="5" M="Carrier"/>
    <Block Name="derotate" Class="Derotate" Size="2 * $Chips + 32" Offset="-20"/>
    <Block Name="taps" Class="DelayTaps" Taps="24" Timing="Timing"/>
    <Block Name="filter" Class="Fir" Size="$Chips" Taps="32" Decimation="2"/>
    <Signal From="X" To="derotate.X"/>
    <Signal From="From" To="derotate.From"/>
    <Signal From="carrier.Z" To="derotate.Carrier"/>
    <Signal From="Equalizer" To="taps.X"/>
    <Signal From="derotate.Z" To="filter.X"/>
    <Signal From="taps.Z" To="filter.T"/>
    <Signal From="filter.Z" To="Z"/>
  </Module>

  <!-- From chips to descrambled bits at 1 or 2 Mbit/s. It moves Position on. -->
  <Module Class="BarkerBits">
    <Parameter Name="Symbols" Value="32"/>
    <Parameter Name="Bits" Value="1"/>
    <Parameter Name="Barker" Value="1 -1 1 1 -1 1 1 1 -1 -1 -1"/>
    <MemoryLink Name="Position"/>
    <MemoryLink Name="Carrier"/>
    <MemoryLink Name="Timing"/>
    <MemoryLink Name="Reference"/>
    <MemoryLink Name="Scrambler"/>
    <InPort Name="X" Type="T_Float32" Size="22 * $Symbols"/>
    <OutPort Name="Z" Type="T_Bit" Size="$Symbols * $Bits"/>
    <OutPort Name="Despread" Type="T_Float32" Size="2 * $Symbols"/>
    <Block Name="despread" Class="Despread" Size="$Symbols" Length="11" Code="$Barker"/>
    <Block Name="demodulate" Class="DemodulateDpsk" Size="$Symbols" Bits="$Bits" Reference="Reference"/>
    <Block Name="descramble" Class="Scramble" Size="$Symbols * $Bits" Inverse="true" Register="Scrambler"/>
    <Block Name="decide" Class="SlicePsk" Size="$Symbols" Bits="$Bits"/>
    <Block Name="respread" Class="Spread" Size="$Symbols" Length="11" Code="$Barker"/>
    <Block Name="track" Class="TrackSymbols" Size="11 * $Symbols" Position="Position" Carrier="Carrier" Timing="Timing"/>
    <Signal From="X" To="despread.X"/>
    <Signal From="X" To="track.X"/>
    <Signal From="despread.Z" To="demodulate.X"/>
    <Signal From="despread.Z" To="decide.X"/>
    <Signal From="despread.Z" To="Despread"/>
    <Signal From="demodulate.Z" To="descramble.X"/>
    <Signal From="descramble.Z" To="Z"/>
    <Signal From="decide.Z" To="respread.X"/>
    <Signal From="respread.Z" To="track.A"/>
  </Module>

  <!-- The same at 5.5 or 11 Mbit/s, which have 4 or 8 Bits to a symbol. -->
  <Module Class="CckBits">
    <Parameter Name="Symbols" Value="44"/>
    <Parameter Name="Bits" Value="8"/>
    <MemoryLink Name="Position"/>
    <MemoryLink Name="Carrier"/>
    <MemoryLink Name="Timing"/>
    <MemoryLink Name="Reference"/>
    <MemoryLink Name="Scrambler"/>
    <InPort Name="X" Type="T_Float32" Size="16 * $Symbols"/>
    <OutPort Name="Z" Type="T_Bit" Size="$Symbols * $Bits"/>
    <Block Name="despread" Class="DespreadCck" Size="$Symbols" Bits="$Bits"/>
    <Block Name="demodulate" Class="DemodulateDpsk" Size="$Symbols" Bits="2" Alternate="true" Reference="Reference"/>
    <Block Name="join" Class="MergeCckBits" Size="$Symbols" Bits="$Bits"/>
    <Block Name="descramble" Class="Scramble" Size="$Symbols * $Bits" Inverse="true" Register="Scrambler"/>
    <Block Name="decide" Class="SlicePsk" Size="$Symbols" Bits="2"/>
    <Block Name="respread" Class="SpreadCck" Size="$Symbols" Bits="$Bits"/>
    <Block Name="track" Class="TrackSymbols" Size="8 * $Symbols" Position="Position" Carrier="Carrier" Timing="Timing"/>
    <Signal From="X" To="despread.X"/>
    <Signal From="X" To="track.X"/>
    <Signal From="despread.Z" To="demodulate.X"/>
    <Signal From="despread.Z" To="decide.X"/>
    <Signal From="despread.Words" To="join.Words"/>
    <Signal From="despread.Words" To="respread.Words"/>
    <Signal From="demodulate.Z" To="join.Phase"/>
    <Signal From="join.Z" To="descramble.X"/>
    <Signal From="descramble.Z" To="Z"/>
    <Signal From="decide.Z" To="respread.X"/>
    <Signal From="respread.Z" To="track.A"/>
  </Module>

  <!-- The next Barker symbols of the stream, as bits. -->
  <Module Class="DsssListen">
    <Parameter Name="Symbols" Value="8"/>
    <Parameter Name="Bits" Value="1"/>
    <StreamLink Name="S"/>
    <MemoryLink Name="Window"/>
    <MemoryLink Name="Span"/>
    <MemoryLink Name="Position"/>
    <MemoryLink Name="Carrier"/>
    <MemoryLink Name="Timing"/>
    <MemoryLink Name="Reference"/>
    <MemoryLink Name="Scrambler"/>
    <InPort Name="Equalizer" Type="T_Float32" Size="48"/>
    <OutPort Name="Z" Type="T_Bit" Size="$Symbols * $Bits"/>
    <OutPort Name="Despread" Type="T_Float32" Size="2 * $Symbols"/>
    <Block Name="position" Class="Load" Type="T_SInt64" M="Position"/>
    <Block Name="read" Class="ReadWindow" Size="22 * $Symbols + 32" Offset="-20" History="2048" S="S" Window="Window" Span="Span"/>
    <Block Name="chips" Class="DsssChips" Chips="11 * $Symbols" Carrier="Carrier" Timing="Timing"/>
    <Block Name="bits" Class="BarkerBits" Symbols="$Symbols" Bits="$Bits" Position="Position" Carrier="Carrier" Timing="Timing" Reference="Reference" Scrambler="Scrambler"/>
    <Signal From="position.Z" To="read.From"/>
    <Signal From="position.Z" To="chips.From"/>
    <Signal From="read.Z" To="chips.X"/>
    <Signal From="Equalizer" To="chips.Equalizer"/>
    <Signal From="chips.Z" To="bits.X"/>
    <Signal From="bits.Z" To="Z"/>
    <Signal From="bits.Despread" To="Despread"/>
  </Module>

  <!-- Listens until the SFD has passed. Preamble is 1 for a long one, 2 for a short one, and 0 if SYNC was lost. -->
  <Module Class="DsssSfdSearch">
    <Parameter Name="VRE_EXPECTED_ITERATIONS" Value="9"/>
    <Parameter Name="VRE_MAX_ITERATIONS" Value="256"/>
    <StreamLink Name="S"/>
    <MemoryLink Name="Window"/>
    <MemoryLink Name="Span"/>
    <MemoryLink Name="Position"/>
    <MemoryLink Name="Carrier"/>
    <MemoryLink Name="Timing"/>
    <MemoryLink Name="Reference"/>
    <MemoryLink Name="Scrambler"/>
    <MemoryLink Name="State"/>
    <InPort Name="Equalizer" Type="T_Float32" Size="48"/>
    <OutPort Name="Preamble" Type="T_SInt32"/>
    <Flag Name="Stop"/>
    <Block Name="listen" Class="DsssListen" Symbols="16" S="S" Window="Window" Span="Span" Position="Position" Carrier="Carrier" Timing="Timing" Reference="Reference" Scrambler="Scrambler"/>
    <Block Name="find" Class="FindSfd" Size="16" State="State" Position="Position" Reference="Reference" Scrambler="Scrambler" VRE_DO_WHILE="Stop"/>
    <Signal From="Equalizer" To="listen.Equalizer"/>
    <Signal From="listen.Z" To="find.Bits"/>
    <Signal From="listen.Despread" To="find.Symbols"/>
    <Signal From="listen.Done" To="find.Start"/>
    <Signal From="find.Preamble" To="Preamble"/>
  </Module>

  <!-- The next 352 chips of the captured payload. -->
  <Module Class="DsssReplay">
    <MemoryLink Name="Captured"/>
    <MemoryLink Name="Position"/>
    <MemoryLink Name="Carrier"/>
    <MemoryLink Name="Timing"/>
    <InPort Name="Extent" Type="T_SInt64" Size="2"/>
    <InPort Name="Equalizer" Type="T_Float32" Size="48"/>
    <OutPort Name="Z" Type="T_Float32" Size="2 * 352"/>
    <Block Name="position" Class="Load" Type="T_SInt64" M="Position"/>
    <Block Name="read" Class="ReadCaptured" Size="2 * 352 + 32" Offset="-20" M="Captured"/>
    <Block Name="chips" Class="DsssChips" Chips="352" Carrier="Carrier" Timing="Timing"/>
    <Signal From="position.Z" To="read.From"/>
    <Signal From="position.Z" To="chips.From"/>
    <Signal From="Extent" To="read.Extent"/>
    <Signal From="read.Z" To="chips.X"/>
    <Signal From="Equalizer" To="chips.Equalizer"/>
    <Signal From="chips.Z" To="Z"/>
  </Module>

  <!-- Appends bits to Psdu, and checks the first Length bytes against their CRC. -->
  <Module Class="PsduBytes">
    <Parameter Name="Size" Value="4"/>
    <MemoryLink Name="Psdu"/>
    <MemoryLink Name="Stored"/>
    <MemoryLink Name="Crc"/>
    <MemoryLink Name="Checked"/>
    <InPort Name="X" Type="T_Bit" Size="8 * $Size"/>
    <InPort Name="Length" Type="T_SInt32"/>
    <OutPort Name="Good" Type="T_SInt32"/>
    <Block Name="pack" Class="PackBits" Size="$Size"/>
    <Block Name="store" Class="WriteBuffer" Type="T_UInt8" Size="$Size" M="Psdu" C="Stored"/>
    <Block Name="crc" Class="Crc32" Size="$Size" Register="Crc" C="Checked"/>
    <Signal From="X" To="pack.X"/>
    <Signal From="pack.Z" To="store.X"/>
    <Signal From="pack.Z" To="crc.X"/>
    <Signal From="Length" To="crc.Length"/>
    <Signal From="crc.Good" To="Good"/>
  </Module>

  <!-- The captured payload at 1 or 2 Mbit/s, 352 chips at a time. Good says whether its FCS holds. -->
  <Module Class="BarkerPayload">
    <Parameter Name="Bits" Value="1"/>
    <Parameter Name="TypicalBytes" Value="1500"/>
    <Parameter Name="Bytes" Value="4 * $Bits"/>
    <Parameter Name="VRE_EXPECTED_ITERATIONS" Value="ceil($TypicalBytes / $Bytes)"/>
    <Parameter Name="VRE_MAX_ITERATIONS" Value="ceil(4095 / $Bytes)"/>
    <MemoryLink Name="VRE_DYNAMIC_FOR"/>
    <MemoryLink Name="Captured"/>
    <MemoryLink Name="Position"/>
    <MemoryLink Name="Carrier"/>
    <MemoryLink Name="Timing"/>
    <MemoryLink Name="Reference"/>
    <MemoryLink Name="Scrambler"/>
    <MemoryLink Name="Psdu"/>
    <MemoryLink Name="Stored"/>
    <MemoryLink Name="Crc"/>
    <MemoryLink Name="Checked"/>
    <InPort Name="Extent" Type="T_SInt64" Size="2"/>
    <InPort Name="Equalizer" Type="T_Float32" Size="48"/>
    <InPort Name="Length" Type="T_SInt32"/>
    <OutPort Name="Good" Type="T_SInt32"/>
    <Block Name="chips" Class="DsssReplay" Captured="Captured" Position="Position" Carrier="Carrier" Timing="Timing"/>
    <Block Name="bits" Class="BarkerBits" Bits="$Bits" Position="Position" Carrier="Carrier" Timing="Timing" Reference="Reference" Scrambler="Scrambler"/>
    <Block Name="bytes" Class="PsduBytes" Size="$Bytes" Psdu="Psdu" Stored="Stored" Crc="Crc" Checked="Checked"/>
    <Signal From="Extent" To="chips.Extent"/>
    <Signal From="Equalizer" To="chips.Equalizer"/>
    <Signal From="chips.Z" To="bits.X"/>
    <Signal From="bits.Z" To="bytes.X"/>
    <Signal From="Length" To="bytes.Length"/>
    <Signal From="bytes.Good" To="Good"/>
  </Module>

  <!-- The captured payload at 5.5 or 11 Mbit/s, 352 chips at a time. Good says whether its FCS holds. -->
  <Module Class="CckPayload">
    <Parameter Name="Bits" Value="8"/>
    <Parameter Name="TypicalBytes" Value="1500"/>
    <Parameter Name="Bytes" Value="44 * $Bits / 8"/>
    <Parameter Name="VRE_EXPECTED_ITERATIONS" Value="ceil($TypicalBytes / $Bytes)"/>
    <Parameter Name="VRE_MAX_ITERATIONS" Value="ceil(4095 / $Bytes)"/>
    <MemoryLink Name="VRE_DYNAMIC_FOR"/>
    <MemoryLink Name="Captured"/>
    <MemoryLink Name="Position"/>
    <MemoryLink Name="Carrier"/>
    <MemoryLink Name="Timing"/>
    <MemoryLink Name="Reference"/>
    <MemoryLink Name="Scrambler"/>
    <MemoryLink Name="Psdu"/>
    <MemoryLink Name="Stored"/>
    <MemoryLink Name="Crc"/>
    <MemoryLink Name="Checked"/>
    <InPort Name="Extent" Type="T_SInt64" Size="2"/>
    <InPort Name="Equalizer" Type="T_Float32" Size="48"/>
    <InPort Name="Length" Type="T_SInt32"/>
    <OutPort Name="Good" Type="T_SInt32"/>
    <Block Name="chips" Class="DsssReplay" Captured="Captured" Position="Position" Carrier="Carrier" Timing="Timing"/>
    <Block Name="bits" Class="CckBits" Bits="$Bits" Position="Position" Carrier="Carrier" Timing="Timing" Reference="Reference" Scrambler="Scrambler"/>
    <Block Name="bytes" Class="PsduBytes" Size="$Bytes" Psdu="Psdu" Stored="Stored" Crc="Crc" Checked="Checked"/>
    <Signal From="Extent" To="chips.Extent"/>
    <Signal From="Equalizer" To="chips.Equalizer"/>
    <Signal From="chips.Z" To="bits.X"/>
    <Signal From="bits.Z" To="bytes.X"/>
    <Signal From="Length" To="bytes.Length"/>
    <Signal From="bytes.Good" To="Good"/>
  </Module>
</Library>
