<project name="main"><import file="lib/described.xml"/></project>
