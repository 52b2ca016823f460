<!-- vrec check {} -->
<System Name="m">
  <Flag Name="Größe"/>
</System>
