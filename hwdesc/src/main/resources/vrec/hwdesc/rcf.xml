<?xml version="1.0" encoding="UTF-8"?>
<!-- The Reconfigurable Compute Fabric: one core with two rows of eight lanes, and an interleaver.
     The structure follows table 2.1 of Hossain's thesis. All times, here and in the library, are
     ESTIMATES. The platform is fixed-point, while the examples use floats. -->
<Hardware Name="rcf" Library="rcf.lib.xml" Version="1">
  <ProcessingModule ID="1" class="DSP">
    <Threads Value="1"/>
    <VectorOp vector_length="256" element_length="16"/>
  </ProcessingModule>
  <ProcessingModule ID="2" class="interleaver"/>
  <Interconnect Latency="0.05" TimePerByte="1 / 16000"/>
</Hardware>
