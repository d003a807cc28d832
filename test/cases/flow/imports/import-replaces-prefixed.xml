<project name="main"><import file="lib/leaf.xml"/><target name="leaf.init"><echo>main</echo></target></project>
