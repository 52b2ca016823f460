<?xml version="1.0" encoding="UTF-8"?>
<!-- Figure 8.10 of the thesis: twelve tasks in eight levels. Compile it for eight-threads.xml. -->
<System Name="figure-8.10">
  <Primitive Class="Step">
    <InPort Name="X1" Type="T_Bit" Size="0"/>
    <InPort Name="X2" Type="T_Bit" Size="0"/>
    <InPort Name="X3" Type="T_Bit" Size="0"/>
    <OutPort Name="Z" Type="T_Bit" Size="0"/>
  </Primitive>
  <Block Name="t1" Class="Step"/>
  <Signal From="VRE_ZERO" To="t1.X1"/>
  <Signal From="VRE_ZERO" To="t1.X2"/>
  <Signal From="VRE_ZERO" To="t1.X3"/>
  <Block Name="t2" Class="Step"/>
  <Signal From="t1.Z" To="t2.X1"/>
  <Signal From="VRE_ZERO" To="t2.X2"/>
  <Signal From="VRE_ZERO" To="t2.X3"/>
  <Block Name="t3" Class="Step"/>
  <Signal From="t1.Z" To="t3.X1"/>
  <Signal From="VRE_ZERO" To="t3.X2"/>
  <Signal From="VRE_ZERO" To="t3.X3"/>
  <Block Name="t4" Class="Step"/>
  <Signal From="t2.Z" To="t4.X1"/>
  <Signal From="VRE_ZERO" To="t4.X2"/>
  <Signal From="VRE_ZERO" To="t4.X3"/>
  <Block Name="t5" Class="Step"/>
  <Signal From="t3.Z" To="t5.X1"/>
  <Signal From="t4.Z" To="t5.X2"/>
  <Signal From="VRE_ZERO" To="t5.X3"/>
  <Block Name="t6" Class="Step"/>
  <Signal From="t5.Z" To="t6.X1"/>
  <Signal From="VRE_ZERO" To="t6.X2"/>
  <Signal From="VRE_ZERO" To="t6.X3"/>
  <Block Name="t7" Class="Step"/>
  <Signal From="t6.Z" To="t7.X1"/>
  <Signal From="VRE_ZERO" To="t7.X2"/>
  <Signal From="VRE_ZERO" To="t7.X3"/>
  <Block Name="t8" Class="Step"/>
  <Signal From="t6.Z" To="t8.X1"/>
  <Signal From="VRE_ZERO" To="t8.X2"/>
  <Signal From="VRE_ZERO" To="t8.X3"/>
  <Block Name="t9" Class="Step"/>
  <Signal From="t6.Z" To="t9.X1"/>
  <Signal From="VRE_ZERO" To="t9.X2"/>
  <Signal From="VRE_ZERO" To="t9.X3"/>
  <Block Name="t10" Class="Step"/>
  <Signal From="t7.Z" To="t10.X1"/>
  <Signal From="VRE_ZERO" To="t10.X2"/>
  <Signal From="VRE_ZERO" To="t10.X3"/>
  <Block Name="t11" Class="Step"/>
  <Signal From="t8.Z" To="t11.X1"/>
  <Signal From="VRE_ZERO" To="t11.X2"/>
  <Signal From="VRE_ZERO" To="t11.X3"/>
  <Block Name="t12" Class="Step"/>
  <Signal From="t9.Z" To="t12.X1"/>
  <Signal From="t10.Z" To="t12.X2"/>
  <Signal From="t11.Z" To="t12.X3"/>
</System>
