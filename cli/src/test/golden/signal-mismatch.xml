<!-- vrec check {} -->
<System Name="m">
  <Block Name="one" Class="Constant" Value="1"/>
  <Block Name="sum" Class="Sum" Size="2"/>
  <Signal From="one.Z" To="sum.X"/>
</System>
