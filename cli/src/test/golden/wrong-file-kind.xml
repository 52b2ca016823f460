<!-- vrec check {} -->
<Hardware>
  <ProcessingModule ID="1" class="DSP"/>
</Hardware>
