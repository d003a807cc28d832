<project name="main"><import file="lib"/></project>
