<!-- vrec check {} -->
<System Name="m" Kind="PSM">
  <Task Name="one" Class="Constant">
    <Parameter Name="VRE_MAP_ID" Value="1"/><Parameter Name="VRE_SCHED_ID" Value="2"/><Parameter Name="VRE_IMP_ID" Value="1"/>
  </Task>
  <Task Name="sum" Class="Sum">
    <Parameter Name="VRE_MAP_ID" Value="2"/><Parameter Name="VRE_SCHED_ID" Value="3"/><Parameter Name="VRE_IMP_ID" Value="1"/>
  </Task>
  <Model Name="m">
    <Block Name="one" Class="Constant" Value="1"/>
    <Block Name="sum" Class="Sum"/>
    <Signal From="one.Z" To="sum.X"/>
  </Model>
</System>
