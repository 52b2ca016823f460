<!-- vrec check ../examples/squares.xml ~~hw {} -->
<Hardware Name="h">
  <ProcessingModule ID="1" class="7"/>
  <ProcessingModule ID="2" class="DSP"><Threads Value="0"/></ProcessingModule>
</Hardware>
