<!-- vrec check {} -->
<System Name="m">
  <Memory Name="R" Type="T_SInt32"/>
  <Module Name="each">
    <Parameter Name="VRE_CONST_FOR" Value="2"/>
    <MemoryLink Name="VRE_DYNAMIC_FOR" Link="R"/>
  </Module>
</System>
