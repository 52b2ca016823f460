<!-- vrec check {} -->
<System Name="m">
  <Block Name="load" Class="Load"/>
</System>
