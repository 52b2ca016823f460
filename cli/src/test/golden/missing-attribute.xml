<!-- vrec check {} -->
<System Name="m">
  <Memory Name="R"/>
</System>
