<project>
  <!-- Runs its tasks on fresh classes, of which only C is older than its source, and lists those that are left. -->
  <macrodef name="try">
    <element name="tasks" implicit="true"/>
    <sequential>
      <local name="left"/>
      <copy todir="work/classes" preservelastmodified="true" quiet="true"><fileset dir="work/all" includes="p/"/></copy>
      <tasks/>
      <pathconvert property="left" pathsep=" "><sort><fileset dir="work/classes"/></sort><flattenmapper/></pathconvert>
      <echo message="${left}"/>
      <delete dir="work/classes" quiet="true"/>
    </sequential>
  </macrodef>
  <presetdef name="sweep"><depend srcdir="work/src" destdir="work/classes"/></presetdef>
  <target name="compile">
    <copy todir="work/src" preservelastmodified="true"><fileset dir="src"/></copy>
    <mkdir dir="work/all"/>
    <apply executable="javac" parallel="true" failonerror="true">
      <arg line="-d work/all"/>
      <fileset dir="." includes="src/** other/**"/>
    </apply>
    <touch millis="1650000000000"><fileset dir="work/all"/></touch>
    <touch millis="1660000000000" file="work/src/p/C.java"/>
  </target>
  <target name="direct"><try><sweep/></try></target>
  <target name="closure"><try><sweep closure="true" warnOnRmiStubs="false" dump="true"/></try></target>
  <target name="cache">
    <try><sweep cache="work/cache" excludes="**/C.java"/></try>
    <!-- Ant's order of classes depends on the file system. -->
    <concat><file file="work/cache/dependencies.txt"/><filterchain><sortfilter/></filterchain></concat>
  </target>
  <target name="missing-class"><try><delete file="work/classes/p/A.class"/><sweep excludes="**/C.java"/></try></target>
  <target name="library">
    <jar destfile="work/library.jar" basedir="work/all" includes="q/"/>
    <try><sweep classpath="work/all" excludes="**/C.java"/></try>
    <try><sweep excludes="**/C.java"><classpath location="work/library.jar"/></sweep></try>
  </target>
  <target name="no-classes"><depend srcdir="src" destdir="none" cache="no-classes"/></target>
  <target name="no-srcdir"><depend/></target>
  <target name="missing-srcdir"><depend srcdir="none"/></target>
  <target name="cache-is-a-file"><depend srcdir="src" cache="build.xml"/></target>
  <target name="clean"><delete dir="work"/></target>
</project>
