<project name="main"><import file="lib/leaf.xml"><fileset dir="lib" includes="b.xml"/></import></project>
