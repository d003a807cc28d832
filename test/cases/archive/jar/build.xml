<project>
  <target name="plain">
    <jar jarfile="out/plain.jar" basedir="in" whenempty="skip"/>
  </target>
  <target name="only">
    <jar destfile="out/only.jar" comment="dropped" zip64Mode="always" compress="false"><service type="a.B" provider="c.D"><provider classname="e.F"/></service></jar>
  </target>
  <target name="skip">
    <jar destfile="out/skip.jar" whenmanifestonly="skip"/>
  </target>
  <target name="both">
    <jar destfile="out/both.jar" basedir="in" manifest="plain.mf"><manifest><attribute name="Main-Class" value="b.Main"/><attribute name="X" value="1"/></manifest><manifest><attribute name="Y" value="2"/><section name="s"><attribute name="Z" value="3"/></section></manifest></jar>
  </target>
  <target name="latin">
    <jar destfile="out/latin.jar" manifest="latin.mf" manifestencoding="ISO-8859-1"/>
  </target>
  <target name="changed">
    <jar destfile="out/changed.jar" basedir="in"><manifest><attribute name="X" value="1"/></manifest></jar>
    <jar destfile="out/changed.jar" basedir="in"><manifest><attribute name="X" value="2"/></manifest></jar>
  </target>
  <target name="creator">
    <jar destfile="out/creator.jar"><manifest><attribute name="Created-By" value="one"/></manifest></jar>
    <jar destfile="out/creator.jar"><manifest><attribute name="Created-By" value="two"/></manifest></jar>
  </target>
  <target name="update">
    <jar destfile="out/update.jar" basedir="in"><manifest><attribute name="X" value="1"/></manifest></jar>
    <jar destfile="out/update.jar" update="true"><manifest><attribute name="Y" value="2"/></manifest></jar>
  </target>
  <target name="version">
    <jar destfile="out/version.jar" manifest="plain.mf"/>
    <jar destfile="out/version.jar" update="true"><manifest><attribute name="Y" value="2"/></manifest></jar>
  </target>
  <target name="twice">
    <jar destfile="out/twice.jar"><zipfileset dir="in" includes="a.txt"/><zipfileset src="lib/one.jar" includes="same.txt" fullpath="a.txt"/></jar>
  </target>
  <target name="merge">
    <jar destfile="out/merge.jar" filesetmanifest="merge" mergeClassPathAttributes="true" manifest="plain.mf"><zipgroupfileset dir="lib"/></jar>
  </target>
  <target name="flatten">
    <jar destfile="out/flatten.jar" filesetmanifest="merge" mergeClassPathAttributes="true" flattenAttributes="true"><zipgroupfileset dir="lib"/></jar>
  </target>
  <target name="withoutmain">
    <jar destfile="out/withoutmain.jar" filesetmanifest="mergewithoutmain"><zipgroupfileset dir="lib"/></jar>
  </target>
  <target name="statedskip">
    <jar destfile="out/statedskip.jar" filesetmanifest="skip"><zipgroupfileset dir="lib"/><manifest><attribute name="X" value="1"/></manifest></jar>
  </target>
  <target name="mergeupdate">
    <jar destfile="out/mergeupdate.jar" basedir="in"><manifest><attribute name="Old" value="1"/></manifest></jar>
    <jar destfile="out/mergeupdate.jar" update="true" filesetmanifest="merge"><zipfileset src="lib/one.jar"/></jar>
  </target>
  <target name="metainf">
    <jar destfile="out/metainf.jar"><metainf dir="in"/><zipfileset dir="more" prefix="META-INF/versions/9"/></jar>
  </target>
  <target name="index">
    <jar destfile="out/index.jar" basedir="in"/>
    <jar destfile="out/index.jar" basedir="in" index="true" indexMetaInf="true"><fileset dir="indexed"/><indexjars><fileset dir="lib"/></indexjars></jar>
  </target>
  <target name="classpath">
    <jar destfile="out/classpath.jar" basedir="in" index="true" manifest="plain.mf"><indexjars path="lib/one.jar:lib/two.jar"/></jar>
  </target>
  <target name="indexmapper">
    <jar destfile="out/indexmapper.jar" basedir="in" index="true"><indexjars path="lib/one.jar:lib/two.jar"/><indexjarsmapper><chainedmapper><flattenmapper/><globmapper from="o*" to="ext/o*"/></chainedmapper></indexjarsmapper></jar>
  </target>
  <target name="warn">
    <jar destfile="out/warn.jar" strict="warn"><manifest><attribute name="Implementation-Title" value="t"/></manifest></jar>
  </target>
</project>
