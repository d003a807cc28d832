<project>
  <target name="plain">
    <zip destfile="out/plain.zip" basedir="in" comment="héllo"/>
  </target>
  <target name="aliases">
    <zip zipfile="out/aliases.zip" basedir="in"/>
    <zip file="out/aliases.2.zip" basedir="in" excludes="sub/"/>
  </target>
  <target name="selectors">
    <zip destfile="out/selectors.zip" basedir="in" casesensitive="no"><include name="**/*.TXT"/><depth min="1"/></zip>
  </target>
  <target name="stored">
    <zip destfile="out/stored.zip" basedir="in" compress="no" filesonly="yes" roundup="no"/>
  </target>
  <target name="level">
    <zip destfile="out/level.zip" basedir="in" level="0"><zipfileset src="lib/one.jar"/></zip>
  </target>
  <target name="keep">
    <zip destfile="out/keep.zip" keepcompression="true"><zipgroupfileset dir="lib" includes="*.jar"/></zip>
  </target>
  <target name="preserve">
    <zip destfile="out/preserve.zip" duplicate="preserve" basedir="in"><fileset dir="more"/></zip>
  </target>
  <target name="placed">
    <zip destfile="out/placed.zip"><zipfileset dir="in" prefix="p/q" filemode="444" dirmode="711"/><zipfileset file="more/c.txt" fullpath="x/y/z"/></zip>
  </target>
  <target name="slashes">
    <zip destfile="out/slashes.zip"><zipfileset dir="more" prefix="/"/><zipfileset dir="more" prefix="/r"/><zipfileset dir="more" prefix="b\c\"/><zipfileset dir="more" prefix="./d//e"/></zip>
  </target>
  <target name="odd">
    <zip destfile="out/odd.zip"><zipfileset src="lib/odd.zip"/></zip>
  </target>
  <target name="zero">
    <zip destfile="out/zero.zip" preserve0permissions="true"><zipfileset src="lib/odd.zip" includes="zero*"/></zip>
  </target>
  <target name="filtered">
    <zip destfile="out/filtered.zip"><zipfileset src="lib/odd.zip" defaultexcludes="no" excludes="*.txt"/><zipfileset includes="org/**"><file file="lib/one.jar"/></zipfileset></zip>
  </target>
  <target name="optional">
    <zip destfile="out/optional.zip" basedir="more"><zipfileset src="none.zip" erroronmissingarchive="false"/></zip>
  </target>
  <target name="refids">
    <fileset id="files" dir="in"/>
    <zipfileset id="set" dir="more" prefix="m"/>
    <zip destfile="out/refids.zip"><zipfileset refid="files" prefix="f" filemode="700"/><zipfileset refid="set"/></zip>
  </target>
  <target name="asfileset">
    <zipfileset id="below" dir="more" prefix="m"/>
    <zip destfile="out/asfileset.zip"><fileset refid="below"/></zip>
  </target>
  <target name="collections">
    <zip destfile="out/collections.zip"><dirset dir="in"/><filelist dir="more" files="c.txt,none.txt"/><path location="in/sub/b.txt"/><zipentry zipfile="lib/one.jar" name="org/one/A.class"/></zip>
  </target>
  <target name="mapped">
    <zip destfile="out/mapped.zip"><mappedresources><resources><fileset dir="in"/><zipfileset src="lib/odd.zip" includes="field.txt"/></resources><globmapper from="*" to="m/*"/></mappedresources></zip>
  </target>
  <target name="strings">
    <zip destfile="out/strings.zip"><mappedresources><string value="text"/><mergemapper to="s.txt"/></mappedresources></zip>
  </target>
  <target name="tar">
    <tar destfile="tar.tar"><tarfileset dir="in" filemode="750"/></tar>
    <zip destfile="out/tar.zip"><tarfileset src="tar.tar" prefix="t"/></zip>
    <delete file="tar.tar"/>
  </target>
  <target name="cp437">
    <zip destfile="out/cp437.zip" basedir="names" encoding="Cp437"/>
  </target>
  <target name="garbled">
    <zip destfile="out/garbled.zip" basedir="names" encoding="Cp437"/>
    <zip destfile="out/garbled.zip" basedir="names" update="true"/>
  </target>
  <target name="fallback">
    <zip destfile="out/fallback.zip" basedir="names" encoding="Cp437" fallbacktoUTF8="true" createUnicodeExtraFields="not-encodeable"/>
  </target>
  <target name="unflagged">
    <zip destfile="out/unflagged.zip" basedir="names" useLanguageEncodingFlag="false" createUnicodeExtraFields="always" zip64Mode="always"/>
  </target>
  <target name="skipped">
    <zip destfile="out/skipped.zip" basedir="in" includes="none"/>
  </target>
  <target name="hollow">
    <zip destfile="out/hollow.zip" basedir="in" includes="none" whenempty="create" comment="dropped"/>
  </target>
  <target name="update">
    <zip destfile="out/update.zip"><zipfileset src="lib/odd.zip" excludes="rooted.txt"/><fileset dir="in"/></zip>
    <zip destfile="out/update.zip" basedir="more" update="true" compress="false"/>
    <zip destfile="out/update.zip" basedir="in" includes="none" update="true"/>
  </target>
  <target name="newer">
    <copy file="in/a.txt" todir="newer"/>
    <touch file="newer/a.txt" millis="1600000000000"/>
    <zip destfile="out/newer.zip" basedir="newer"/>
    <touch file="newer/a.txt" millis="1600000002000"/>
    <zip destfile="out/newer.zip" basedir="newer"/>
    <touch file="newer/a.txt" millis="1600000002001"/>
    <zip destfile="out/newer.zip" basedir="newer" update="true"/>
  </target>
  <target name="future">
    <touch file="future/a.txt" millis="4000000000000" mkdirs="true"/>
    <zip destfile="out/future.zip" basedir="future"/>
    <zip destfile="out/future.zip" basedir="future"/>
    <delete dir="future"/>
  </target>
  <target name="times">
    <zip destfile="out/times.1.zip" basedir="more" modificationtime="1000000001000"/>
    <zip destfile="out/times.2.zip" basedir="more" modificationtime="2021-03-04T05:06"/>
    <zip destfile="out/times.3.zip" basedir="more" modificationtime="2021-03-04 05:06:07.123 -03:30"/>
    <zip destfile="out/times.4.zip" basedir="more" modificationtime="03/04/2021 05:06 PM"/>
    <zip destfile="out/times.5.zip" basedir="more" modificationtime="0"/>
    <zip destfile="out/times.6.zip" roundup="false" basedir="more" modificationtime="2021-03-04T05:06:07Z"/>
  </target>
  <target name="entry">
    <loadresource property="entry"><zipentry name="twice.txt"><file file="lib/odd.zip"/></zipentry></loadresource>
    <zipfileset id="entries" src="lib/odd.zip"/>
    <zipentry id="one" archive="lib/one.jar" name="same.txt"/>
    <pathconvert property="listed" refid="entries"/>
    <echo>${entry} ${toString:entries} ${toString:one} ${listed}</echo>
  </target>
</project>
