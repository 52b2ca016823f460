<?xml version="1.0" encoding="UTF-8"?>
<!-- Sandbridge SB3010: four DSP cores, each with eight hardware threads.
     The structure follows table 2.1 of Hossain's thesis. All times, here and in the library, are
     ESTIMATES. The platform is fixed-point, while the examples use floats. -->
<Hardware Name="sb3010" Library="sb3010.lib.xml" Version="1">
  <ProcessingModule ID="1" class="DSP">
    <Threads Value="8"/>
    <VectorOp vector_length="64" element_length="16"/>
  </ProcessingModule>
  <ProcessingModule ID="2" class="DSP">
    <Threads Value="8"/>
    <VectorOp vector_length="64" element_length="16"/>
  </ProcessingModule>
  <ProcessingModule ID="3" class="DSP">
    <Threads Value="8"/>
    <VectorOp vector_length="64" element_length="16"/>
  </ProcessingModule>
  <ProcessingModule ID="4" class="DSP">
    <Threads Value="8"/>
    <VectorOp vector_length="64" element_length="16"/>
  </ProcessingModule>
  <Interconnect Latency="0.1" TimePerByte="1 / 2400"/>
</Hardware>
