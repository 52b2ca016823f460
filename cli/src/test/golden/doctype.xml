<!-- vrec check {} -->
<!DOCTYPE System>
<System Name="m"/>
