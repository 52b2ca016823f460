<!-- vrec check {} -->
<System Name="m">
  <Parameter Name="N", Value="1"/>
</System>
