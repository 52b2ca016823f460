<!-- vrec check {} -->
<System Name="m">
  <Memory Name="R" Type="T_Bit" Sise="2"/>
</System>
