<project name="mid"><import file="leaf.xml"/><target name="m"/></project>
