<project>
  <macrodef name="show">
    <element name="members" implicit="true"/>
    <sequential>
      <restrict id="shown"><resources><members/></resources></restrict>
      <echo>[${toString:shown}]</echo>
    </sequential>
  </macrodef>
  <symlink link="d/file" resource="a.txt"/>
  <symlink link="d/folder" resource="../other"/>
  <symlink link="d/broken" resource="nowhere"/>
  <symlink link="root" resource="d"/>
  <mkdir dir="loop/sub"/>
  <touch file="loop/f" datetime="01/01/2020 12:00 AM"/>
  <symlink link="loop/sub/up" resource=".."/>
  <target name="followed">
    <fileset id="set" dir="d"></fileset>
    <echo>[${toString:set}]</echo>
    <dirset id="set" dir="d"></dirset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><symlink/></fileset>
    <echo>[${toString:set}]</echo>
    <dirset id="set" dir="d"><symlink/></dirset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><include name="broken"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><include name="broken"/><include name="*.txt"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><include name="folder/o.txt"/></fileset>
    <echo>[${toString:set}]</echo>
  </target>
  <target name="not-followed">
    <show><fileset dir="d" followsymlinks="false"/></show>
    <show><dirset dir="d" followsymlinks="false"/></show>
    <show><fileset dir="d" followsymlinks="false" includes="folder/o.txt,file,broken"/></show>
    <show><fileset dir="root" followsymlinks="false"/></show>
    <show><fileset dir="root/folder/.." followsymlinks="false"/></show>
    <show><files followsymlinks="false" includes="${basedir}/d/**"/></show>
    <show><files followsymlinks="false" includes="${basedir}/root/a.txt"/></show>
  </target>
  <target name="loops">
    <pathconvert><fileset dir="loop"/></pathconvert>
    <pathconvert><dirset dir="loop" maxLevelsOfSymlinks="1"/></pathconvert>
  </target>
  <target name="link-permissions">
    <fileset id="set" dir="d"><exclude name="broken"/><posixPermissions permissions="777" followsymlinks="false"/></fileset>
    <echo>[${toString:set}]</echo>
  </target>
</project>
