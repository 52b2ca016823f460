<!-- vrec check {} -->
<System Name="m">
  <Parameter Name="A" Value="$B"/>
  <Parameter Name="B" Value="$A + 1"/>
</System>
