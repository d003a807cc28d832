<project name="main"><target name="t"><import file="lib/a.xml"/></target></project>
