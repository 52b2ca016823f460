<!-- vrec check {} -->
<System Name="m">
  <Memory Name="Big" Type="T_Bit" Size="1e12"/>
</System>
