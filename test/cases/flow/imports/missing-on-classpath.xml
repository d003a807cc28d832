<project name="main"><import><javaresource name="no.xml" classpath="lib"/></import></project>
