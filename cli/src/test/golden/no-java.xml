<!-- vrec run {} ~~reference -->
<System Name="m">
  <Primitive Class="Box"/>
  <Block Name="box" Class="Box"/>
</System>
