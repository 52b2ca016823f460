<?xml version="1.0" encoding="UTF-8"?>
<!-- The machine that vrec runs on. Its library was measured on another; vrec profile measures this one. -->
<Hardware Name="host" Library="host.lib.xml" Version="1">
  <ProcessingModule ID="1" class="CPU">
    <Threads Value="@CORES@"/>
    <VectorOp vector_length="512" element_length="32"/>
  </ProcessingModule>
</Hardware>
