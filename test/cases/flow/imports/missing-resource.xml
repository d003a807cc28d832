<project name="main"><import><file file="nope.xml"/></import></project>
