<project name="main"><include file="lib/points.xml"/><extension-point name="outer"/><extension-point name="ready"/></project>
