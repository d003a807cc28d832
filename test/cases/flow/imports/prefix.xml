<project name="main"><import file="lib/a.xml" as="p" prefixSeparator="::"/></project>
