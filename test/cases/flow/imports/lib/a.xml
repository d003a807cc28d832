<project name="a" basedir="nowhere" default="x"><echo>a: ${ant.file.a} ${ant.file.type.a} ${ant.project.name}</echo>
<import file="b.xml"/><local name="l"/><property name="l" value="local"/>
<target name="init"><echo>a init</echo></target><target name="x" depends="init"/></project>
