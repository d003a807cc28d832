<project name="main"><include file="lib/leaf.xml" as=""/></project>
