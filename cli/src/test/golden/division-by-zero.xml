<!-- vrec check {} -->
<System Name="m">
  <Parameter Name="N" Value="1 / (2 - 2)"/>
</System>
