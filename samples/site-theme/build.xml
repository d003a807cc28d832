<?xml version="1.0" encoding="UTF-8"?>
<project name="site-theme" default="jar-target" basedir=".">
  <description>A web theme, packed as a jar that a servlet container serves. It needs no JDK.</description>

  <property file="build.properties"/>
  <property name="stage" location="${build.dir}/stage"/>
  <property name="jar.file" location="${dist.dir}/${ant.project.name}-${version}.jar"/>

  <patternset id="assets">
    <include name="css/**"/>
    <include name="js/**"/>
    <exclude name="**/*.spec.js"/>
  </patternset>

  <target name="init">
    <fail unless="version" message="build.properties must set a version."/>
    <tstamp>
      <format property="year" pattern="yyyy"/>
    </tstamp>
    <mkdir dir="${stage}"/>
  </target>

  <target name="stage" depends="init">
    <copy todir="${stage}">
      <fileset dir="src">
        <patternset refid="assets"/>
      </fileset>
      <filterset>
        <filter token="VERSION" value="${version}"/>
      </filterset>
    </copy>
  </target>

  <target name="jar-target" depends="stage" description="Builds the jar">
    <jar destfile="${jar.file}" manifest="base.mf" duplicate="fail">
      <zipfileset dir="${stage}" prefix="META-INF/resources/theme"/>
      <zipfileset dir="src/i18n" prefix="shop/theme"/>
      <metainf dir="legal"/>
      <manifest>
        <attribute name="Implementation-Title" value="${ant.project.name}"/>
        <attribute name="Implementation-Version" value="${version}"/>
        <attribute name="Implementation-Vendor" value="${vendor}, ${year}"/>
      </manifest>
    </jar>
  </target>

  <target name="dist" depends="jar-target" description="Builds a zip of the jar and its documents">
    <zip destfile="${dist.dir}/${ant.project.name}-${version}.zip">
      <zipfileset file="${jar.file}" prefix="lib"/>
      <zipfileset dir="docs" prefix="docs"/>
    </zip>
  </target>

  <target name="clean" description="Removes all that the build made">
    <delete dir="${build.dir}"/>
    <delete dir="${dist.dir}"/>
  </target>
</project>
