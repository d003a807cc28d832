<project name="input">
  <target name="choices">
    <input message="Sure?" validargs="y, n," defaultvalue="y" addproperty="choices.1"/>
    <echo>1 [${choices.1}]</echo>
    <input addproperty="choices.1" message="Again?"/>
  </target>
  <target name="no-handler"><input><handler/></input></target>
  <target name="two-handlers"><input><handler type="default"/><handler type="default"/></input></target>
  <target name="no-answers"><input message="a"><handler type="propertyfile"/></input></target>
  <target name="greedy"><input message="Rest:" addproperty="rest" defaultvalue="none"><handler type="greedy"/></input><echo>${rest}</echo></target>
  <target name="ended"><input defaultvalue="x">More, ${ant.project.name}?</input></target>
  <target name="silent"><input/></target>
  <target name="blank"><input>  </input></target>
</project>
