<!-- vrec check {} -->
<System Name="m">
  <Memory Name="R" Type="T_UInt8" Value="256"/>
</System>
