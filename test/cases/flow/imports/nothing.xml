<project name="main"><include/></project>
