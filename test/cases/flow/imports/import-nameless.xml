<project name="main"><import file="lib/nameless.xml"/></project>
