<?xml version="1.0" encoding="UTF-8"?>
<!-- Infineon MuSIC: four SIMD cores with four threads each, a FIR and a Viterbi accelerator.
     The structure follows table 2.1 of Hossain's thesis. All times, here and in the library, are
     ESTIMATES. The platform is fixed-point, while the examples use floats. -->
<Hardware Name="music" Library="music.lib.xml" Version="1">
  <ProcessingModule ID="1" class="SIMD">
    <Threads Value="4"/>
    <VectorOp vector_length="64" element_length="16"/>
  </ProcessingModule>
  <ProcessingModule ID="2" class="SIMD">
    <Threads Value="4"/>
    <VectorOp vector_length="64" element_length="16"/>
  </ProcessingModule>
  <ProcessingModule ID="3" class="SIMD">
    <Threads Value="4"/>
    <VectorOp vector_length="64" element_length="16"/>
  </ProcessingModule>
  <ProcessingModule ID="4" class="SIMD">
    <Threads Value="4"/>
    <VectorOp vector_length="64" element_length="16"/>
  </ProcessingModule>
  <ProcessingModule ID="5" class="filter"/>
  <ProcessingModule ID="6" class="viterbi"/>
  <Interconnect Latency="0.1" TimePerByte="1 / 2400"/>
</Hardware>
