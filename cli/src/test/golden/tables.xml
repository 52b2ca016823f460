<!-- vrec check {} ~~tables -->
<System Name="m">
  <Memory Name="R" Type="T_SInt32"/>
  <Module Name="each">
    <Parameter Name="VRE_CONST_FOR" Value="3"/>
    <Block Name="one" Class="Constant" Value="1"/>
    <Block Name="count" Class="Accumulate" M="R"/>
    <Signal From="one.Z" To="count.X"/>
  </Module>
  <Block Name="pick" Class="Select"><MemoryLink Name="Case" Link="R"/></Block>
  <Block Name="load" Class="Load" M="R"/>
  <Block Name="merge" Class="EndSelect"/>
  <Block Name="sum" Class="Sum"/>
  <Signal From="each.Done" To="pick.Start"/>
  <Signal From="pick.Case3" To="load.Start"/>
  <Signal From="load.Z" To="merge.Case3"/>
  <Signal From="merge.Z" To="sum.X"/>
</System>
