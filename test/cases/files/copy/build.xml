<project>
  <target name="file">
    <copy file="src/a.txt" todir="out/file"/>
    <copy file="src/a.txt" todir="out/file"/>
    <copy file="src/b.txt" tofile="out/file/a.txt"/>
    <copy file="src/b.txt" tofile="out/file/deep/er/c.txt" preservelastmodified="true" verbose="true"/>
    <copy file="src/b.txt" tofile="out/file/deep/er/c.txt" overwrite="true"/>
  </target>
  <target name="tree">
    <copy todir="out/tree" verbose="true"><fileset dir="src"/></copy>
    <copy todir="out/tree"><fileset dir="src"/></copy>
  </target>
  <target name="empty-dirs">
    <copy todir="out/empty-dirs/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <mkdir dir="out/empty-dirs/s/e/f"/>
    <copy todir="out/empty-dirs/all"><fileset dir="out/empty-dirs/s"/></copy>
    <copy todir="out/empty-dirs/none" includeemptydirs="false"><fileset dir="out/empty-dirs/s"/></copy>
    <copy todir="out/empty-dirs/flat" flatten="true"><fileset dir="out/empty-dirs/s"/></copy>
    <copy todir="out/empty-dirs/dirs"><dirset dir="out/empty-dirs/s"/></copy>
    <copy todir="out/empty-dirs/mapped"><fileset dir="out/empty-dirs/s"/><globmapper from="*" to="*.bak"/></copy>
    <copy todir="out/empty-dirs/root"><fileset dir="out/empty-dirs/s/e/f"/></copy>
  </target>
  <target name="flatten">
    <copy todir="out/flatten/first" flatten="true" verbose="true"><fileset dir="src" includes="**/a.txt"/></copy>
    <copy todir="out/flatten/last" flatten="true" overwrite="true"><fileset dir="src" includes="**/a.txt"/></copy>
    <copy todir="out/flatten/mapper" flatten="true"><fileset dir="src"/><globmapper from="*.txt" to="*.x"/></copy>
    <copy file="src/a.txt" todir="out/flatten/file"><globmapper from="*.txt" to="*.x"/></copy>
  </target>
  <target name="granularity">
    <copy todir="out/granularity/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <touch file="out/granularity/s/a.txt" millis="1600000000000"/>
    <copy file="src/a.txt" todir="out/granularity/s"/>
    <echo>logged, but not copied</echo>
    <copy file="src/a.txt" todir="out/granularity/s" granularity="0"/>
    <touch file="out/granularity/s/b.txt" millis="1599999999999"/>
    <copy todir="out/granularity/s" granularity="5000"><fileset dir="src"/></copy>
    <copy todir="out/granularity/s" verbose="true"><fileset dir="src"/></copy>
  </target>
  <target name="future">
    <touch file="out/future/s/f" mkdirs="true" datetime="01/01/2100 1:00 am"/>
    <copy todir="out/future/d"><fileset dir="out/future/s"/></copy>
  </target>
  <target name="time-zero">
    <touch file="out/time-zero/s/f" mkdirs="true" millis="0"/>
    <copy todir="out/time-zero/set"><fileset dir="out/time-zero/s"/></copy>
    <copy todir="out/time-zero/file" file="out/time-zero/s/f"/>
  </target>
  <target name="mappings">
    <copy todir="out/mappings/all" enablemultiplemappings="true" verbose="true"><fileset dir="src" includes="a.txt"/><compositemapper><globmapper from="*" to="*.1"/><globmapper from="*" to="x\*.2"/></compositemapper></copy>
    <copy todir="out/mappings/one"><fileset dir="src" includes="a.txt"/><compositemapper><globmapper from="*" to="*.1"/><globmapper from="*" to="*.2"/></compositemapper></copy>
    <mkdir dir="out/mappings/up/d"/>
    <copy todir="out/mappings/up/d" verbose="true"><fileset dir="src" includes="a.txt"/><mergemapper to="../up.txt"/></copy>
    <copy todir="out/mappings/root"><fileset dir="src" includes="a.txt"/><mergemapper to="/no-such/a.txt"/></copy>
  </target>
  <target name="self">
    <copy todir="out/self/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <copy file="out/self/s/a.txt" todir="out/self/s" overwrite="true" verbose="true"/>
    <copy todir="out/self/s" overwrite="true" verbose="true"><fileset dir="out/self/s"/></copy>
  </target>
  <target name="filters">
    <filter token="T" value="global"/>
    <copy file="src/a.txt" tofile="out/filters/off"/>
    <copy file="src/a.txt" tofile="out/filters/on" filtering="true"/>
    <copy file="src/a.txt" tofile="out/filters/set"><filterset><filter token="T" value="@U@"/></filterset><filterset><filter token="U" value="two"/></filterset></copy>
    <copy file="latin.txt" tofile="out/filters/no-tokens"><filterset/></copy>
    <copy file="latin.txt" tofile="out/filters/no-filters"><filterchain/></copy>
  </target>
  <target name="encodings">
    <copy file="latin.txt" tofile="out/encodings/utf8" encoding="ISO-8859-1" outputencoding="UTF-8"/>
    <copy file="latin.txt" tofile="out/encodings/in-only" encoding="UTF-8"/>
    <copy file="latin.txt" tofile="out/encodings/same" encoding="UTF-8" outputencoding="UTF-8"/>
    <copy file="src/a.txt" tofile="out/encodings/out-only" outputencoding="UTF-16"/>
    <copy file="latin.txt" tofile="out/encodings/unused" encoding="no-such-encoding"/>
    <copy file="latin.txt" tofile="out/encodings/kept" encoding="ISO-8859-1"><filterset><filter token="T" value="&#233;"/></filterset></copy>
  </target>
  <target name="resources">
    <copy tofile="out/resources/s.txt"><string value="text"/></copy>
    <copy tofile="out/resources/s.txt"><string value="again"/></copy>
    <copy todir="out/resources" verbose="true"><string value="named"/></copy>
    <copy todir="out/resources" verbose="true"><string value="named"/></copy>
    <copy todir="out/resources/mapped" preservelastmodified="true"><mappedresources><fileset dir="src"/><globmapper from="*" to="m/*"/></mappedresources></copy>
    <copy todir="out/resources/list"><filelist dir="src" files="sub/a.txt,b.txt"/></copy>
    <copy todir="out/resources/path"><path><pathelement location="src/a.txt"/></path></copy>
    <copy todir="out/resources/file"><file file="src/sub/a.txt"/></copy>
    <copy todir="out/resources/based"><file basedir="src" name="sub/a.txt"/></copy>
    <copy todir="out/resources/flat" flatten="true"><path path="src/a.txt:src/sub"/></copy>
    <copy tofile="out/resources/one.txt"><fileset dir="src" includes="b.txt"/></copy>
    <copy file="src/b.txt" todir="out/resources/both"><fileset dir="src" includes="a.txt"/></copy>
  </target>
  <target name="archives">
    <copy todir="out/archives/dir"><zipfileset dir="src" prefix="p"/></copy>
    <copy todir="out/archives/entries" verbose="true" preservelastmodified="true"><zipfileset src="src.zip"/></copy>
    <copy todir="out/archives/entries"><zipfileset src="src.zip"/></copy>
    <copy tofile="out/archives/one.txt"><zipentry zipfile="src.zip" name="z/a.txt"/></copy>
  </target>
  <target name="nameless">
    <copy todir="out/nameless"><string value=""/></copy>
  </target>
  <target name="chain-then-set">
    <copy file="src/a.txt" todir="out/chain-then-set"><filterset><filter token="U" value="set"/></filterset><filterchain><replacestring from="T" to="U"/></filterchain></copy>
  </target>
  <target name="modes">
    <copy todir="out/modes/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <setpermissions mode="755"><file file="out/modes/s/a.txt"/></setpermissions>
    <copy file="out/modes/s/a.txt" tofile="out/modes/new"/>
    <copy file="src/b.txt" tofile="out/modes/s/a.txt" overwrite="true"/>
  </target>
  <target name="links">
    <copy todir="out/links/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <symlink link="out/links/s/file" resource="b.txt"/>
    <symlink link="out/links/s/dir" resource="sub"/>
    <symlink link="out/links/s/broken" resource="nowhere"/>
    <copy todir="out/links/d"><fileset dir="out/links/s"/></copy>
    <copy todir="out/links/n"><fileset dir="out/links/s" followsymlinks="false"/></copy>
    <copy file="src/a.txt" tofile="out/links/s/file" overwrite="true"/>
    <copy file="src/a.txt" tofile="out/links/s/broken"/>
  </target>
  <target name="forgiven">
    <copy file="nope" todir="out/forgiven" failonerror="false"/>
    <copy file="nope" todir="out/forgiven" failonerror="false" quiet="true"/>
    <copy todir="out/forgiven" failonerror="false"><fileset dir="nope"/><filelist dir="src" files="nope,b.txt"/><resource name="r" exists="false"/></copy>
    <copy tofile="out/forgiven/x" failonerror="false"><fileset dir="src" includes="nope"/></copy>
    <copy tofile="out/forgiven/x" failonerror="false"><file file="nope"/></copy>
    <copy file="src/a.txt" todir="src/b.txt" failonerror="false"/>
    <copy todir="out/forgiven"><fileset dir="nope" erroronmissingdir="false"/></copy>
  </target>
  <target name="onto-folder">
    <copy todir="out/onto-folder/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <copy file="src/a.txt" tofile="out/onto-folder/s" overwrite="true"/>
  </target>
  <target name="onto-empty-folder">
    <mkdir dir="out/onto-empty-folder/e"/>
    <copy file="src/a.txt" tofile="out/onto-empty-folder/e" overwrite="true"/>
  </target>
  <target name="below-file">
    <copy file="src/a.txt" todir="src/b.txt/c"/>
  </target>
  <target name="missing-file">
    <copy file="nope" todir="out/missing-file"/>
  </target>
  <target name="missing-dir">
    <copy todir="out/missing-dir"><fileset dir="nope"/></copy>
  </target>
  <target name="missing-resource">
    <copy todir="out/missing-resource"><filelist dir="src" files="nope"/></copy>
  </target>
  <target name="no-source">
    <copy todir="out/no-source"/>
  </target>
  <target name="no-destination">
    <copy file="src/a.txt"/>
  </target>
  <target name="two-destinations">
    <copy file="src/a.txt" todir="out/two-destinations" tofile="out/two-destinations/a"/>
  </target>
  <target name="folder-as-file">
    <copy file="src" todir="out/folder-as-file"/>
  </target>
  <target name="many-to-one">
    <copy tofile="out/many-to-one/a"><fileset dir="src"/></copy>
  </target>
  <target name="none-to-one">
    <copy tofile="out/none-to-one/a"><fileset dir="src" includes="nope"/></copy>
  </target>
  <target name="two-mappers">
    <copy todir="out/two-mappers"><fileset dir="src"/><flattenmapper/><identitymapper/></copy>
  </target>
</project>
