<!-- vrec check {} -->
<System Name="m">
  <Block Name="one" Class="Constant" Value="1"/>
  <Memory Name="R" Type="T_SInt32"/>
  <Block Name="load" Class="Load" M="R"/>
  <Block Name="sum" Class="Sum"/>
  <Signal From="one.Z" To="sum.X"/>
  <Signal From="load.Z" To="sum.X"/>
</System>
