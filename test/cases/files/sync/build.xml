<project>
  <target name="fresh">
    <sync todir="out/fresh" verbose="true"><fileset dir="src"/></sync>
    <sync todir="out/fresh"><fileset dir="src"/></sync>
    <sync todir="out/fresh" overwrite="true" granularity="0"><fileset dir="src"/></sync>
  </target>
  <target name="orphans">
    <touch mkdirs="true" verbose="false"><filelist dir="out/orphans" files="old.txt,.cvsignore,sub/old.log,gone/deep/x.log"/></touch>
    <mkdir dir="out/orphans/empty/e"/>
    <sync todir="out/orphans"><fileset dir="src"/></sync>
  </target>
  <target name="patterns">
    <touch mkdirs="true" verbose="false"><filelist dir="out/patterns" files="old.txt,.cvsignore,sub/old.log,gone/deep/x.log"/></touch>
    <mkdir dir="out/patterns/empty/e"/>
    <sync todir="out/patterns"><fileset dir="src" includes="**/*.txt"/></sync>
  </target>
  <target name="empty-dirs">
    <copy todir="out/empty-dirs/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <mkdir dir="out/empty-dirs/s/e"/>
    <sync todir="out/empty-dirs/with" includeemptydirs="true"><fileset dir="out/empty-dirs/s"/></sync>
    <sync todir="out/empty-dirs/with" includeemptydirs="true"><fileset dir="out/empty-dirs/s"/></sync>
    <sync todir="out/empty-dirs/without" includeemptydirs="true"><fileset dir="out/empty-dirs/s"/></sync>
    <sync todir="out/empty-dirs/without"><fileset dir="out/empty-dirs/s"/></sync>
  </target>
  <target name="preserve">
    <touch mkdirs="true" verbose="false"><filelist dir="out/preserve" files="old.txt,.cvsignore,sub/old.log,gone/deep/x.log"/></touch>
    <mkdir dir="out/preserve/empty/e"/>
    <sync todir="out/preserve"><fileset dir="src"/><preserveintarget includes="**/*.log,empty/"/></sync>
  </target>
  <target name="preserve-empty">
    <touch mkdirs="true" verbose="false"><filelist dir="out/preserve-empty" files="old.txt,.cvsignore,sub/old.log,gone/deep/x.log"/></touch>
    <mkdir dir="out/preserve-empty/empty/e"/>
    <sync todir="out/preserve-empty"><fileset dir="src"/><preserveintarget preserveEmptyDirs="true"><include name="empty/"/></preserveintarget></sync>
  </target>
  <target name="preserve-not-empty">
    <touch mkdirs="true" verbose="false"><filelist dir="out/preserve-not-empty" files="old.txt,.cvsignore,sub/old.log,gone/deep/x.log"/></touch>
    <mkdir dir="out/preserve-not-empty/empty/e"/>
    <sync todir="out/preserve-not-empty" includeemptydirs="true"><fileset dir="src"/><preserveintarget preserveEmptyDirs="false" includes="empty/"/></sync>
  </target>
  <target name="preserve-exclude">
    <touch mkdirs="true" verbose="false"><filelist dir="out/preserve-exclude" files="old.txt,.cvsignore,sub/old.log,gone/deep/x.log"/></touch>
    <mkdir dir="out/preserve-exclude/empty/e"/>
    <sync todir="out/preserve-exclude"><fileset dir="src"/><preserveintarget includes="**/*.log" excludes="gone/,old.txt"/></sync>
  </target>
  <target name="preserve-selector">
    <touch mkdirs="true" verbose="false"><filelist dir="out/preserve-selector" files="old.txt,.cvsignore,sub/old.log,gone/deep/x.log"/></touch>
    <mkdir dir="out/preserve-selector/empty/e"/>
    <sync todir="out/preserve-selector"><fileset dir="src"/><preserveintarget defaultexcludes="true"><filename name="**/old.*"/></preserveintarget></sync>
  </target>
  <target name="resources">
    <touch mkdirs="true" verbose="false"><filelist dir="out/resources" files="old.txt,.cvsignore,sub/old.log,gone/deep/x.log"/></touch>
    <mkdir dir="out/resources/empty/e"/>
    <sync todir="out/resources"><filelist dir="src" files="a.txt,nope"/><mappedresources><fileset dir="src"/><globmapper from="*" to="m/*"/></mappedresources></sync>
  </target>
  <target name="links">
    <touch file="out/links/other/f" mkdirs="true"/>
    <mkdir dir="out/links/d"/>
    <symlink link="out/links/d/dir" resource="../other"/>
    <symlink link="out/links/d/broken" resource="nowhere"/>
    <sync todir="out/links/d"><fileset dir="src"/></sync>
  </target>
  <target name="missing-dir">
    <touch mkdirs="true" verbose="false"><filelist dir="out/missing-dir" files="old.txt,.cvsignore,sub/old.log,gone/deep/x.log"/></touch>
    <mkdir dir="out/missing-dir/empty/e"/>
    <sync todir="out/missing-dir" failonerror="false"><fileset dir="nope"/></sync>
    <sync todir="out/missing-dir"><fileset dir="nope"/></sync>
  </target>
  <target name="no-source">
    <sync todir="out/no-source"/>
  </target>
  <target name="two-preserves">
    <sync todir="out/two-preserves"><fileset dir="src"/><preserveintarget/><preserveintarget/></sync>
  </target>
  <target name="preserve-dir">
    <sync todir="out/preserve-dir"><fileset dir="src"/><preserveintarget dir="src"/></sync>
  </target>
</project>
