<project name="main"><import file="lib/includes.xml"/></project>
