<project name="b"><import file="a.xml" optional="true"/><target name="init"><echo>b init</echo></target><target name="y" depends="init"/></project>
