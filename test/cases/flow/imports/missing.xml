<project name="main"><import file="nope.xml" optional="true"/><import file="lib/nope.xml"/></project>
