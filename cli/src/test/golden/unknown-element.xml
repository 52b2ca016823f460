<!-- vrec check {} -->
<System Name="m">
  <Block Name="one" Class="Constant" Value="1"/>
  <Block Name="sum" Class="Sum"/>
  <Singal From="one.Z" To="sum.X"/>
</System>
