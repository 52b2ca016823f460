<!-- vrec check {} -->
<System Name="m">
  <Block Name="one" Class="Constant" Value="1"/>
  <Block Name="sum" Class="Sum"/>
  <Signal From="one.Z" To="sum.In"/>
</System>
