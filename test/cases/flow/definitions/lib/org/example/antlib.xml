<antlib xmlns:c="ant:current">
  <macrodef name="greet"><attribute name="who"/><sequential><echo>hello @{who}</echo></sequential></macrodef>
  <presetdef name="world"><c:greet who="world"/></presetdef>
  <macrodef name="both"><sequential><c:world/><c:greet who="you"/></sequential></macrodef>
  <macrodef name="boom"><sequential><fail>boom</fail></sequential></macrodef>
</antlib>
