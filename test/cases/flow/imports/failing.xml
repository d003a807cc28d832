<project name="main"><import file="lib/fails.xml"/></project>
