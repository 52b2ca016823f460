<!-- vrec compile {} -o {}/out ~~emit psm -->
<System Name="m">
  <Block Name="one" Class="Constant" Value="1"/>
</System>
