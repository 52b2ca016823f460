<?xml version="1.0" encoding="UTF-8"?>
<!-- Figure 8.8 of the thesis: two element-wise blocks of 512, which are cut into pieces. Compile it for eight-threads.xml. -->
<System Name="figure-8.8">
  <Block Name="square" Class="Mult" Size="512"/>
  <Block Name="double" Class="Add" Size="512"/>
  <Signal From="VRE_ZERO" To="square.X"/>
  <Signal From="VRE_ZERO" To="square.Y"/>
  <Signal From="square.Z" To="double.X"/>
  <Signal From="square.Z" To="double.Y"/>
</System>
