<!-- vrec check {} -->
<System Name="m">
  <Block Name="c" Class="Constant" Szie="2" Value="1"/>
</System>
