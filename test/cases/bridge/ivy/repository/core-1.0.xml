<ivy-module version="2.0">
  <info organisation="shop" module="core" revision="1.0" publication="20200101000000"/>
  <publications><artifact type="txt"/></publications>
  <dependencies><dependency name="util" rev="2.0"/></dependencies>
</ivy-module>
