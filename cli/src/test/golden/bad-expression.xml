<!-- vrec check {} -->
<System Name="m">
  <Parameter Name="N" Value="2"/>
  <Parameter Name="M" Value="2 * N"/>
</System>
