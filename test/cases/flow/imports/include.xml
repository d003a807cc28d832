<project name="main"><include file="lib/includes.xml"/><include as="two"><file file="lib/includes.xml"/></include><target name="init"/></project>
