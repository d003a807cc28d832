<project>
<target name="a"/>
<target name="a"/></project>
