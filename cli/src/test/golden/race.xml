<!-- vrec check {} -->
<System Name="m">
  <Memory Name="R" Type="T_SInt32"/>
  <Block Name="load" Class="Load" M="R"/>
  <Block Name="one" Class="Constant" Value="1"/>
  <Block Name="store" Class="Store" M="R"/>
  <Signal From="one.Z" To="store.X"/>
</System>
