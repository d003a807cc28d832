<project name="main"><import><url file="lib/a.xml"/></import><import><url file="lib/fails.xml"/></import></project>
