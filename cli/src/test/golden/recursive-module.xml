<!-- vrec check {} -->
<System Name="m">
  <Module Class="A"><Block Name="b" Class="B"/></Module>
  <Module Class="B"><Block Name="a" Class="A"/></Module>
  <Block Name="top" Class="A"/>
</System>
