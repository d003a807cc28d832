<project name="main"><include file="lib/imports.xml" as="i"/></project>
