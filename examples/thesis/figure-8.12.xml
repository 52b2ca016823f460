<?xml version="1.0" encoding="UTF-8"?>
<!-- Figure 8.12 of the thesis: a fork, which pays only if synchronizing is cheap. Compile it for eight-threads.xml. -->
<System Name="figure-8.12">
  <Primitive Class="Step">
    <InPort Name="X1" Type="T_Bit" Size="0"/>
    <OutPort Name="Z" Type="T_Bit" Size="0"/>
  </Primitive>
  <Block Name="t1" Class="Step"/>
  <Signal From="VRE_ZERO" To="t1.X1"/>
  <Block Name="t2" Class="Step"/>
  <Signal From="t1.Z" To="t2.X1"/>
  <Block Name="t3" Class="Step"/>
  <Signal From="t1.Z" To="t3.X1"/>
</System>
