<!-- vrec check {} -->
<System Name="m">
  <Include File="gone.xml"/>
</System>
