<project>
  <target name="file">
    <copy todir="out/file/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <delete file="out/file/s/a.txt"/>
    <delete file="out/file/s/b.txt" quiet="true"/>
    <delete file="nope"/>
    <delete file="nope" verbose="true"/>
    <delete file="out/file/s" verbose="true"/>
  </target>
  <target name="dir">
    <copy todir="out/dir/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <delete dir="out/dir/s/sub" verbose="true"/>
    <delete dir="out/dir/s/a.txt"/>
    <delete dir="nope" verbose="true"/>
    <delete dir="out/dir/s" quiet="true" deleteonexit="true" performGcOnFailedDelete="true"/>
  </target>
  <target name="set">
    <copy todir="out/set/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <delete verbose="true"><fileset dir="out/set/s" excludes="b.txt"/></delete>
  </target>
  <target name="empty-dirs">
    <copy todir="out/empty-dirs/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <touch file="out/empty-dirs/s/keep/.cvsignore" mkdirs="true"/>
    <delete verbose="true" includeemptydirs="true"><fileset dir="out/empty-dirs/s"/></delete>
  </target>
  <target name="implicit">
    <copy todir="out/implicit/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <delete dir="out/implicit/s" includes="*.txt" excludes="b.txt" verbose="true"/>
    <delete dir="out/implicit/s" includeemptydirs="true"><include name="sub/"/></delete>
    <delete dir="nope" includes="*"/>
  </target>
  <target name="implicit-flag">
    <copy todir="out/implicit-flag/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <delete dir="out/implicit-flag/s" defaultexcludes="false"/>
  </target>
  <target name="implicit-selector">
    <copy todir="out/implicit-selector/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <delete dir="out/implicit-selector/s"><filename name="b.txt"/></delete>
  </target>
  <target name="collections">
    <copy todir="out/collections/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <delete verbose="true"><filelist dir="out/collections/s" files="sub,a.txt,nope,sub/a.txt"/><dirset dir="out/collections/s"/></delete>
  </target>
  <target name="dir-and-set">
    <copy todir="out/dir-and-set/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <delete dir="out/dir-and-set/s/sub" file="out/dir-and-set/s/a.txt"><fileset dir="out/dir-and-set/s"/></delete>
  </target>
  <target name="links-in-dir">
    <copy todir="out/links-in-dir/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <touch file="out/links-in-dir/other/kept" mkdirs="true"/>
    <symlink link="out/links-in-dir/s/dir" resource="../other"/>
    <symlink link="out/links-in-dir/s/file" resource="../other/kept"/>
    <symlink link="out/links-in-dir/s/broken" resource="nowhere"/>
    <delete dir="out/links-in-dir/s"/>
  </target>
  <target name="links-named">
    <copy todir="out/links-named/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <touch file="out/links-named/other/kept" mkdirs="true"/>
    <symlink link="out/links-named/s/dir" resource="../other"/>
    <symlink link="out/links-named/s/file" resource="../other/kept"/>
    <symlink link="out/links-named/s/broken" resource="nowhere"/>
    <delete file="out/links-named/s/file" verbose="true"/>
    <delete file="out/links-named/s/broken" verbose="true"/>
    <delete file="out/links-named/s/dir" verbose="true"/>
    <delete dir="out/links-named/s/dir" verbose="true"/>
    <symlink link="out/links-named/s/broken" resource="nowhere"/>
    <delete dir="out/links-named/s/broken" verbose="true"/>
  </target>
  <target name="link-attribute">
    <copy todir="out/link-attribute/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <touch file="out/link-attribute/other/kept" mkdirs="true"/>
    <symlink link="out/link-attribute/s/dir" resource="../other"/>
    <symlink link="out/link-attribute/s/file" resource="../other/kept"/>
    <symlink link="out/link-attribute/s/broken" resource="nowhere"/>
    <delete link="out/link-attribute/s/dir"/>
    <delete link="out/link-attribute/s/file" quiet="true"/>
    <delete link="out/link-attribute/s/broken" verbose="true"/>
    <delete link="out/link-attribute/s/a.txt" verbose="true"/>
  </target>
  <target name="link-in-dir-verbose">
    <mkdir dir="out/link-in-dir-verbose/s"/>
    <touch file="out/link-in-dir-verbose/other/kept" mkdirs="true"/>
    <symlink link="out/link-in-dir-verbose/s/dir" resource="../other"/>
    <delete dir="out/link-in-dir-verbose/s" verbose="true"/>
  </target>
  <target name="links-in-set">
    <copy todir="out/links-in-set/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <touch file="out/links-in-set/other/kept" mkdirs="true"/>
    <symlink link="out/links-in-set/s/dir" resource="../other"/>
    <symlink link="out/links-in-set/s/file" resource="../other/kept"/>
    <symlink link="out/links-in-set/s/broken" resource="nowhere"/>
    <delete verbose="true" includeemptydirs="true"><fileset dir="out/links-in-set/s"/></delete>
  </target>
  <target name="links-unfollowed">
    <copy todir="out/links-unfollowed/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <touch file="out/links-unfollowed/other/kept" mkdirs="true"/>
    <symlink link="out/links-unfollowed/s/dir" resource="../other"/>
    <symlink link="out/links-unfollowed/s/file" resource="../other/kept"/>
    <symlink link="out/links-unfollowed/s/broken" resource="nowhere"/>
    <delete verbose="true" includeemptydirs="true"><fileset dir="out/links-unfollowed/s" followsymlinks="false"/></delete>
  </target>
  <target name="links-removed">
    <copy todir="out/links-removed/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <touch file="out/links-removed/other/kept" mkdirs="true"/>
    <symlink link="out/links-removed/s/dir" resource="../other"/>
    <symlink link="out/links-removed/s/file" resource="../other/kept"/>
    <symlink link="out/links-removed/s/broken" resource="nowhere"/>
    <delete verbose="true" includeemptydirs="true" removeNotFollowedSymlinks="true"><fileset dir="out/links-removed/s" followsymlinks="false"/></delete>
  </target>
  <target name="missing-dir">
    <delete quiet="true"><fileset dir="nope"/></delete>
    <delete failonerror="false"><fileset dir="nope"/></delete>
    <delete failonerror="false" verbose="true"><fileset dir="nope"/></delete>
    <delete><fileset dir="nope" erroronmissingdir="false"/></delete>
    <delete><fileset dir="nope"/></delete>
  </target>
  <target name="missing-dirset">
    <delete failonerror="false" verbose="true"><dirset dir="nope"/></delete>
    <delete><dirset dir="nope"/></delete>
  </target>
  <target name="set-without-dir">
    <delete><fileset/></delete>
  </target>
  <target name="nothing">
    <delete/>
  </target>
  <target name="quiet-and-failing">
    <delete file="nope" failonerror="true" quiet="true"/>
    <echo>the order of the attributes counts</echo>
    <delete file="nope" quiet="true" failonerror="true"/>
  </target>
  <target name="not-files">
    <delete><string value="s"/></delete>
  </target>
  <target name="deltree">
    <copy todir="out/deltree/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <touch file="out/deltree/other/kept" mkdirs="true"/>
    <symlink link="out/deltree/s/dir" resource="../other"/>
    <symlink link="out/deltree/s/file" resource="../other/kept"/>
    <symlink link="out/deltree/s/broken" resource="nowhere"/>
    <deltree dir="out/deltree/s/a.txt"/>
    <deltree dir="nope"/>
    <deltree dir="out/deltree/s"/>
    <deltree/>
  </target>
  <target name="dependset">
    <copy todir="out/dependset/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <dependset verbose="true"><srcfileset dir="src"/><targetfileset dir="out/dependset/s"/></dependset>
    <dependset><srcfileset dir="src"/><targetfileset dir="nope"/></dependset>
    <touch file="out/dependset/s/b.txt" millis="1600000000999"/>
    <dependset verbose="true"><sources><file file="src/a.txt"/></sources><targets><fileset dir="out/dependset/s" includes="*"/></targets></dependset>
  </target>
  <target name="dependset-missing">
    <copy todir="out/dependset-missing/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <dependset verbose="true"><srcfilelist dir="src" files="nope"/><targetfilelist dir="out/dependset-missing/s" files="a.txt"/></dependset>
    <dependset verbose="true"><srcfileset dir="src"/><targetfilelist dir="out/dependset-missing/s" files="a.txt,b.txt"/></dependset>
  </target>
  <target name="dependset-future">
    <copy todir="out/dependset-future/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <touch file="out/dependset-future/f" datetime="01/01/2100 1:00 am"/>
    <dependset><sources><file file="out/dependset-future/f"/><string value="s"/></sources><targetfileset dir="out/dependset-future/s"/></dependset>
  </target>
  <target name="dependset-no-sources">
    <dependset><targetfileset dir="src"/></dependset>
  </target>
  <target name="dependset-no-targets">
    <dependset><srcfileset dir="src"/></dependset>
  </target>
</project>
