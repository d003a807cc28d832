<project name="main" default="a">
  <description>Shows the command line.</description>
  <echo>top</echo>
  <target name="a" depends="-b,empty" description="Echoes">
    <echo>x=${x} in ${ant.project.invoked-targets}</echo>
    <echo level="error">error</echo>
    <echo level="info">info</echo>
  </target>
  <target name="-b"/>
  <target name="empty"/>
  <target name="nested" description="Calls a sub-build" depends="a"><ant dir="sub"/></target>
  <target name="fails"><fail status="3">no</fail></target>
  <target name="after" depends="fails"/>
</project>
