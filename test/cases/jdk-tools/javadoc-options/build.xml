<project>
  <presetdef name="doc"><javadoc executable="${basedir}/show" classpath="lib/x.jar"/></presetdef>
  <macrodef name="say">
    <attribute name="lines"/>
    <attribute name="failonerror" default="false"/>
    <attribute name="failonwarning" default="false"/>
    <sequential>
      <javadoc executable="${basedir}/say" doclet="D" sourcefiles="a" failonerror="@{failonerror}" failonwarning="@{failonwarning}">
        <arg line="@{lines} --"/>
      </javadoc>
    </sequential>
  </macrodef>
  <target name="sourcepath">
    <doc destdir="o" sourcepath="src"/>
  </target>
  <target name="every-option">
    <doc maxmemory="64m" destdir="o" sourcepath="src:nope" packagenames="a.*,d" excludepackagenames="a.c"
        classpath="lib/x.jar:no.jar" bootclasspath="lib/y.jar" extdirs="lib" overview="ov.html" access="private"
        public="true" protected="true" package="true" private="true" old="true" verbose="true" locale="en"
        encoding="UTF-8" version="true" use="true" author="true" splitindex="true" windowtitle="w t"
        doctitle="d ${basedir}" header="h" footer="f" bottom="b" link="lnk" linkoffline="u lib" group="T a:b, U d"
        nodeprecated="true" nodeprecatedlist="true" notree="true" noindex="true" nohelp="true" nonavbar="true"
        serialwarn="true" helpfile="hf" stylesheetfile="ss" charset="c" docencoding="de" additionalparam="-x 'y z'"
        source="8" linksource="true" breakiterator="true" noqualifier="all" docfilessubdirs="true"
        excludedocfilessubdir="q" modulenames="m1,m2" modulepath="lib" modulesourcepath="src" packagelist="tags/t.txt"
        sourcefiles="src/Top.java, src/d/X.java">
      <arg value="-arg"/>
      <tag name="t"/>
      <tag name="t2" description="D" scope="types,methods" enabled="false"/>
      <taglet name="T" path="lib"/>
      <tag name="t3" scope="fields"/>
      <tag name="t4" description=""/>
      <tag dir="tags"/>
      <taglet name="U"/>
      <group>
        <title>x</title>
        <package name="p"/>
        <package name="q"/>
      </group>
      <link href="lib" resolvelink="true"/>
      <link href="h" offline="true" packagelistloc="lib"/>
      <link href="h2" offline="true" packagelistloc="src"/>
      <link href="h3" offline="true" packagelisturl="file:/x"/>
      <link/>
      <link href="file:/abs"/>
      <module name="m3"/>
    </doc>
  </target>
  <target name="doclet">
    <doc doclet="D" docletpath="lib" author="true" use="true" doctitle="x" link="file:/l">
      <packageset dir="src" excludes="d"/>
      <fileset dir="src" includes="d/*"/>
      <fileset dir="src">
        <exclude name="a/**"/>
      </fileset>
    </doc>
  </target>
  <target name="no-destdir">
    <doc sourcepath="src"/>
  </target>
  <target name="no-sources">
    <doc destdir="o"/>
  </target>
  <target name="packages-without-path">
    <doc destdir="o" packagenames="a"/>
  </target>
  <target name="list-without-path">
    <doc destdir="o" packagelist="a"/>
  </target>
  <target name="package-patterns">
    <doc destdir="o" sourcepath="src" packagenames="*" excludepackagenames="a.*"/>
    <doc destdir="o" sourcepath="src" packagenames="a*"/>
    <doc destdir="o" sourcepath="src" packagenames="a.*" sourcefiles="src/Top.java">
      <packageset dir="src" includes="a,d"/>
    </doc>
    <doc destdir="o" sourcepath="src">
      <fileset dir="src" includes="d/*"/>
    </doc>
    <doc destdir="o" sourcepath="src" packagenames="zz"/>
  </target>
  <target name="unknown-scope">
    <doc destdir="o" sourcefiles="a">
      <tag name="x" scope="foo"/>
    </doc>
  </target>
  <target name="mixed-scope">
    <doc destdir="o" sourcefiles="a">
      <tag name="x" scope="all,types,types"/>
    </doc>
  </target>
  <target name="nameless-tag">
    <doc destdir="o" sourcefiles="a">
      <tag/>
    </doc>
  </target>
  <target name="offline-without-list">
    <doc destdir="o" sourcefiles="a">
      <link href="x" offline="true"/>
    </doc>
  </target>
  <target name="empty-group">
    <doc destdir="o" sourcefiles="a">
      <group title="x"/>
    </doc>
  </target>
  <target name="nameless-doclet">
    <doc sourcefiles="a">
      <doclet/>
    </doc>
  </target>
  <target name="half-a-link">
    <doc sourcefiles="a" linkoffline="x"/>
  </target>
  <target name="nameless-param">
    <doc sourcefiles="a">
      <doclet name="x">
        <param/>
      </doclet>
    </doc>
  </target>
  <target name="not-files">
    <doc destdir="o">
      <sourcefiles>
        <string value="x"/>
      </sourcefiles>
    </doc>
  </target>
  <target name="doclet-element">
    <doc sourcefiles="a" linksource="true" noqualifier="x" breakiterator="true">
      <doclet name="D" path="lib:none">
        <param name="-a" value="b"/>
        <param name="-c"/>
      </doclet>
    </doc>
  </target>
  <target name="html-only">
    <doc destdir="o" includenosourcepackages="true">
      <packageset dir="src"/>
      <fileset dir="src" defaultexcludes="yes"/>
      <source file="s p/A.java"/>
    </doc>
  </target>
  <target name="references">
    <fileset id="set" dir="src"/>
    <path id="path" location="src"/>
    <doc destdir="o" sourcepathref="path" classpathref="path">
      <fileset refid="set"/>
      <package name="d"/>
      <package name="a.*"/>
      <excludepackage name="a.b"/>
      <sourcefiles>
        <fileset dir="src/h"/>
        <filelist dir="src" files="No.java"/>
      </sourcefiles>
    </doc>
  </target>
  <target name="path-without-packages">
    <doc destdir="o" sourcepath="lib:src" packagenames="none" sourcefiles="src/Top.java"/>
  </target>
  <target name="texts">
    <doc destdir="o" sourcefiles="a" author="false" version="false" header="$${basedir}" windowtitle=""
        excludedocfilessubdir="x">
      <bottom>in ${basedir}</bottom>
      <group title="t" packages="a:b, c"/>
    </doc>
  </target>
  <target name="empty-texts">
    <doc destdir="o" sourcefiles="a" encoding="" windowtitle="" charset="" docencoding="" locale="" doctitle=""
        additionalparam="" source="" noqualifier="" link="" group="" overview="" maxmemory=""/>
  </target>
  <target name="element-list">
    <doc destdir="o" sourcefiles="a">
      <link href="h" offline="true" packagelistloc="lib/new"/>
    </doc>
  </target>
  <target name="untitled-group">
    <doc destdir="o" sourcefiles="a">
      <group packages="a"/>
    </doc>
  </target>
  <target name="pages">
    <say lines="Loading 'Generating a' 'Building b' 'Generating c' 'Generating d' problem 'Generating e'"/>
  </target>
  <target name="failure-passes">
    <say lines="fail"/>
  </target>
  <target name="failure">
    <say lines="fail" failonerror="true"/>
  </target>
  <target name="warnings-one">
    <say lines="'1 warning'" failonwarning="true"/>
  </target>
  <target name="warnings-two">
    <say lines="'2 warnings'" failonwarning="true"/>
  </target>
  <target name="warnings-many">
    <say lines="'12 warnings'" failonwarning="true"/>
  </target>
  <target name="warnings-text">
    <say lines="'A.java:1: warning: x'" failonwarning="true"/>
  </target>
  <target name="warnings-odd">
    <say lines="'12 warning'" failonwarning="true"/>
  </target>
  <target name="default-source">
    <property name="ant.build.javac.source" value="11"/>
    <doc destdir="o" sourcefiles="a"/>
  </target>
</project>
