<!-- vrec check {} -->
<System Name="m">
  <Memory Name="R" Type="T_Int32"/>
  <Block Name="fft" Class="Fft" Size="48"/>
</System>
