<!-- vrec check {} -->
<System Name="m">
  <Block Name="pick" Class="Select" Case="1"/>
  <Block Name="merge" Class="EndSelect"/>
  <Block Name="one" Class="Constant" Value="1"/>
  <Signal From="pick.Case1" To="one.Start"/>
  <Signal From="one.Z" To="merge.Case2"/>
</System>
