<!-- vrec check {} -->
<System Name="m">
  <Memory Name="Register" Type="T_SInt32"/>
  <Block Name="load" Class="Load" M="Regsiter"/>
</System>
