<!-- vrec check {} -->
<System Name="m" Version="2">
  <Block Name="one" Class="Constant" Value="1"/>
</System>
