<ivy-module version="2.0">
  <info organisation="shop" module="app" revision="3"/>
  <dependencies><dependency name="core" rev="${core.version}"/></dependencies>
</ivy-module>
