<?xml version="1.0" encoding="UTF-8"?>
<!-- Adelante VD3204x: one vector processor.
     The structure follows table 2.1 of Hossain's thesis. All times, here and in the library, are
     ESTIMATES. The platform is fixed-point, while the examples use floats. -->
<Hardware Name="adelante" Library="adelante.lib.xml" Version="1">
  <ProcessingModule ID="1" class="DSP">
    <Threads Value="1"/>
    <VectorOp vector_length="256" element_length="16"/>
  </ProcessingModule>
</Hardware>
