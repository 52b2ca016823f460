<!-- vrec check {} -->
<System Name="m">
  <Memory Name="R" Type="T_SInt32"/>
  <Block Name="load" Class="Load"><MemoryLink Name="Mem" Link="R"/></Block>
</System>
