<project name="main"><import file="lib/a.xml"/><import file="lib/../lib/a.xml"/><import file="override.xml"/><echo>${l}</echo><target name="init"><echo>main init</echo></target></project>
