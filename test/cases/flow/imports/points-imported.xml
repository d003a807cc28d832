<project name="main"><import file="lib/points.xml"/><target name="mine" extensionOf="ready"/><target name="own"/><target name="pre" extensionOf="points.ready"/></project>
