<project name="mid"><include file="leaf.xml"/><include file="leaf.xml" as="l2" prefixSeparator="-"/><target name="m" depends="leaf.z"/></project>
