<!-- vrec check {} -->
<System Name="m">
  <Block Name="c" Class="Constant" Size="2" Value="1 2 3"/>
</System>
