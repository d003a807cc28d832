<project name="main"><import file="lib/leaf.xml" as=""/><target name="init"/></project>
