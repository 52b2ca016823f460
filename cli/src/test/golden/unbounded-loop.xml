<!-- vrec simulate {} ~~hw adelante ~~deadline 5 -->
<System Name="m">
  <Flag Name="F"/>
  <Module Name="each"><FlagLink Name="VRE_DO_WHILE" Link="F"/></Module>
</System>
