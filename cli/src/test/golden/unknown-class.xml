<!-- vrec check {} -->
<System Name="m">
  <Block Name="c" Class="Konstant"/>
</System>
