<project>
  <target name="war">
    <war destfile="out/war.war" webxml="web.xml"><classes dir="in"/><lib dir="lib"/><webinf dir="more"/><metainf file="in/a.txt"/><fileset dir="in"/></war>
  </target>
  <target name="warfile">
    <war warfile="out/warfile.war" basedir="site"/>
  </target>
  <target name="second">
    <war destfile="out/second.war" webxml="web.xml"><fileset dir="site"/><webinf file="web.xml"/></war>
  </target>
  <target name="basedir">
    <war destfile="out/basedir.war" webxml="web.xml" basedir="site"/>
  </target>
  <target name="optional">
    <fileset id="jars" dir="lib"/>
    <war destfile="out/optional.war" needxmlfile="false"><lib refid="jars"/></war>
  </target>
  <target name="update">
    <war destfile="out/update.war" webxml="web.xml"/>
    <war destfile="out/update.war" update="true" basedir="in"/>
  </target>
  <target name="noxml">
    <war destfile="out/noxml.war" basedir="in"/>
  </target>
  <target name="bare">
    <war destfile="out/bare.war"/>
  </target>
  <target name="missing">
    <war destfile="out/missing.war" webxml="none.xml"/>
  </target>
  <target name="ear">
    <ear destfile="out/ear.ear" appxml="application.xml" basedir="app"><archives dir="lib"/></ear>
  </target>
  <target name="earupdate">
    <ear earfile="out/earupdate.ear" appxml="application.xml"/>
    <ear destfile="out/earupdate.ear" update="true" basedir="in"/>
  </target>
  <target name="noappxml">
    <ear destfile="out/noappxml.ear" basedir="in"/>
  </target>
  <target name="missingappxml">
    <ear destfile="out/missingappxml.ear" appxml="none.xml"/>
  </target>
</project>
