<!-- vrec check {} -->
<System Name="m">
  <Block Name="sum" Class="Sum"/>
</System>
