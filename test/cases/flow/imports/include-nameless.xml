<project name="main"><include file="lib/nameless.xml"/></project>
