<project name="main"><include file="lib/leaf.xml"/><target name="leaf.init"><echo>main</echo></target></project>
