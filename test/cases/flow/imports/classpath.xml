<project name="main"><import><javaresource name="a.xml" classpath="lib"/></import><import file="lib/a.xml"/><import optional="true"><javaresource name="no.xml" classpath="lib"/></import></project>
