<!-- vrec simulate {} ~~hw adelante ~~deadline 0.05 -->
<System Name="m">
  <Block Name="one" Class="Constant" Value="1"/>
  <Block Name="sum" Class="Sum"/>
  <Signal From="one.Z" To="sum.X"/>
</System>
