<project name="main"><import file="lib/includes.xml" as="q"/></project>
