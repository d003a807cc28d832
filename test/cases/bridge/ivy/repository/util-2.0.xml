<ivy-module version="2.0">
  <info organisation="shop" module="util" revision="2.0" publication="20200101000000"/>
  <publications><artifact type="txt"/></publications>
</ivy-module>
