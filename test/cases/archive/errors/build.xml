<project>
  <target name="nothing">
    <zip destfile="out/nothing.zip"/>
  </target>
  <target name="nodest">
    <jar basedir="in"/>
  </target>
  <target name="folder">
    <zip destfile="in" basedir="more"/>
  </target>
  <target name="nobase">
    <zip destfile="out/nobase.zip" basedir="none"/>
  </target>
  <target name="noparent">
    <zip destfile="junk.txt/x/noparent.zip" basedir="in"/>
  </target>
  <target name="empty">
    <zip destfile="out/empty.zip" basedir="in" includes="none" whenempty="fail"/>
  </target>
  <target name="manifestonly">
    <jar destfile="out/manifestonly.jar" whenmanifestonly="fail"/>
  </target>
  <target name="duplicate">
    <zip destfile="out/duplicate.zip" basedir="in" duplicate="fail"><fileset dir="more"/></zip>
  </target>
  <target name="itself">
    <zip destfile="out/itself.zip" basedir="in"/>
    <zip destfile="out/itself.zip" basedir="out" includes="itself.zip"/>
  </target>
  <target name="level">
    <zip destfile="out/level.zip" basedir="in" level="12"/>
  </target>
  <target name="time">
    <zip destfile="out/time.zip" basedir="in" modificationtime="soon"/>
  </target>
  <target name="fullpath">
    <zip destfile="out/fullpath.zip"><zipfileset dir="in" fullpath="x"/></zip>
  </target>
  <target name="bothplaces">
    <zip destfile="out/bothplaces.zip"><zipfileset dir="in" fullpath="x" prefix="y"/></zip>
  </target>
  <target name="bothsources">
    <zip destfile="out/bothsources.zip"><zipfileset dir="in" src="lib/one.jar"/></zip>
  </target>
  <target name="nosource">
    <zip destfile="out/nosource.zip"><zipfileset/></zip>
  </target>
  <target name="mode">
    <zip destfile="out/mode.zip"><zipfileset dir="in" filemode="rwx"/></zip>
  </target>
  <target name="noarchive">
    <zip destfile="out/noarchive.zip"><zipfileset src="lib/none.jar"/></zip>
  </target>
  <target name="dirarchive">
    <zip destfile="out/dirarchive.zip"><zipfileset src="lib"/></zip>
  </target>
  <target name="manyarchives">
    <zip destfile="out/manyarchives.zip"><zipfileset><fileset dir="lib"/></zipfileset></zip>
  </target>
  <target name="junk">
    <zip destfile="out/junk.zip"><zipfileset src="junk.txt"/></zip>
  </target>
  <target name="cut">
    <zip destfile="out/cut.zip"><zipfileset src="lib/cut.jar"/></zip>
  </target>
  <target name="damaged">
    <zip destfile="out/damaged.zip"><zipfileset src="lib/damaged.jar"/></zip>
  </target>
  <target name="oldzip">
    <echo file="out/oldzip.zip">junk</echo>
    <zip destfile="out/oldzip.zip" basedir="in"/>
  </target>
  <target name="oldjar">
    <echo file="out/oldjar.jar">junk</echo>
    <jar destfile="out/oldjar.jar" basedir="in"/>
  </target>
  <target name="refprefix">
    <zipfileset id="set" dir="in"/>
    <zip destfile="out/refprefix.zip"><zipfileset refid="set" prefix="p"/></zip>
  </target>
  <target name="refkind">
    <path id="path"/>
    <zip destfile="out/refkind.zip"><zipfileset refid="path"/></zip>
  </target>
  <target name="refloop">
    <zipfileset id="loop" refid="loop"/>
    <zip destfile="out/refloop.zip"><zipfileset refid="loop"/></zip>
  </target>
  <target name="nomanifest">
    <jar destfile="out/nomanifest.jar" manifest="none.mf"/>
  </target>
  <target name="badmanifest">
    <jar destfile="out/badmanifest.jar" manifest="junk.txt"/>
  </target>
  <target name="badmerge">
    <jar destfile="out/badmerge.jar" filesetmanifest="merge"><zipfileset src="lib/invalid.jar"/></jar>
  </target>
  <target name="encoding">
    <jar destfile="out/encoding.jar" manifest="junk.txt" manifestencoding="none"/>
  </target>
  <target name="strict">
    <jar destfile="out/strict.jar" strict="fail"/>
  </target>
  <target name="notype">
    <jar destfile="out/notype.jar"><service provider="a"/></jar>
  </target>
  <target name="noprovider">
    <jar destfile="out/noprovider.jar"><service type="a"/></jar>
  </target>
  <target name="noclass">
    <jar destfile="out/noclass.jar"><service type="a"><provider/></service></jar>
  </target>
  <target name="emptyclass">
    <jar destfile="out/emptyclass.jar"><service type="a" provider=""/></jar>
  </target>
  <target name="emptytype">
    <jar destfile="out/emptytype.jar"><service type="" provider="a"/></jar>
  </target>
  <target name="twomappers">
    <jar destfile="out/twomappers.jar"><indexjarsmapper type="flatten"/><indexjarsmapper type="flatten"/></jar>
  </target>
  <target name="noindexjar">
    <jar destfile="out/noindexjar.jar" basedir="in" index="true"><indexjars location="none.jar"/></jar>
  </target>
  <target name="noentryarchive">
    <zip destfile="out/noentryarchive.zip"><zipentry zipfile="none.zip" name="a"/></zip>
  </target>
  <target name="noentryname">
    <zip destfile="out/noentryname.zip"><zipentry zipfile="lib/one.jar"/></zip>
  </target>
</project>
