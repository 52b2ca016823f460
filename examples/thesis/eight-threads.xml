<?xml version="1.0" encoding="UTF-8"?>
<!-- One core of the SB3010, as the thesis uses it. -->
<Hardware Name="eight-threads">
  <ProcessingModule ID="1" class="DSP">
    <Threads Value="8"/>
  </ProcessingModule>
</Hardware>
