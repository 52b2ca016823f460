<!-- vrec check {} -->
<System Name="m">
  <Memory Name="R" Type="T_Bit" Size="5 / 2"/>
</System>
