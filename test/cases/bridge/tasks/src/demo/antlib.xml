<antlib xmlns:here="ant:current">
  <taskdef name="say" classname="demo.Demo$$Say"/>
  <taskdef name="count" classname="demo.Demo$$Count"/>
  <taskdef name="count-too" classname="demo.Demo$$Count"/>
  <componentdef name="even" classname="demo.Demo$$Even"/>
  <macrodef name="greet">
    <attribute name="who"/>
    <sequential><here:say text="hello @{who}"/></sequential>
  </macrodef>
</antlib>
