<!-- vrec check {} -->
<System Name="m">
  <Block Name="one" Class="Constant" Value="1"/>
  <Block Name="one" Class="Constant" Value="1"/>
</System>
