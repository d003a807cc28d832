<project>
  <target name="file">
    <copy todir="out/file/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <move file="out/file/s/a.txt" tofile="out/file/d/c.txt" verbose="true"/>
    <move file="out/file/s/b.txt" todir="out/file/d"/>
    <move file="out/file/s/sub/a.txt" tofile="out/file/d/b.txt" overwrite="false"/>
    <move file="out/file/s/sub/a.txt" tofile="out/file/d/c.txt"/>
  </target>
  <target name="folder">
    <copy todir="out/folder/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <move file="out/folder/s" tofile="out/folder/t" verbose="true"/>
    <move file="out/folder/t" todir="out/folder/u"/>
  </target>
  <target name="folder-merge">
    <copy todir="out/folder-merge/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <mkdir dir="out/folder-merge/s/e"/>
    <touch file="out/folder-merge/s/.cvsignore"/>
    <touch file="out/folder-merge/d/own" mkdirs="true"/>
    <move file="out/folder-merge/s" tofile="out/folder-merge/d" verbose="true"/>
  </target>
  <target name="folder-onto-file">
    <copy todir="out/folder-onto-file/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <touch file="out/folder-onto-file/f"/>
    <move file="out/folder-onto-file/s" tofile="out/folder-onto-file/f"/>
  </target>
  <target name="folder-into-itself">
    <copy todir="out/folder-into-itself/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <move file="out/folder-into-itself/s" todir="out/folder-into-itself/s/in"/>
  </target>
  <target name="whole-set">
    <copy todir="out/whole-set/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <move todir="out/whole-set/d" verbose="true"><fileset dir="out/whole-set/s"/></move>
  </target>
  <target name="set-merge">
    <copy todir="out/set-merge/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <mkdir dir="out/set-merge/s/e"/>
    <mkdir dir="out/set-merge/d"/>
    <move todir="out/set-merge/d"><fileset dir="out/set-merge/s"/></move>
  </target>
  <target name="set-default-excludes">
    <copy todir="out/set-default-excludes/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <touch file="out/set-default-excludes/s/.cvsignore"/>
    <move todir="out/set-default-excludes/d" verbose="true"><fileset dir="out/set-default-excludes/s"/></move>
  </target>
  <target name="set-patterns">
    <copy todir="out/set-patterns/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <move todir="out/set-patterns/d"><fileset dir="out/set-patterns/s" excludes="b.txt"/></move>
  </target>
  <target name="no-empty-dirs">
    <copy todir="out/no-empty-dirs/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <move todir="out/no-empty-dirs/d" includeemptydirs="false"><fileset dir="out/no-empty-dirs/s" includes="**"/></move>
  </target>
  <target name="in-place">
    <copy todir="out/in-place/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <move todir="out/in-place/s" includeemptydirs="false"><fileset dir="out/in-place/s"/><globmapper from="*" to="*.bak"/></move>
    <move todir="out/in-place/s" verbose="true"><fileset dir="out/in-place/s"/></move>
  </target>
  <target name="flatten">
    <copy todir="out/flatten/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <move todir="out/flatten/d" flatten="true"><fileset dir="out/flatten/s"/></move>
  </target>
  <target name="mappings">
    <copy todir="out/mappings/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <move todir="out/mappings/s" enablemultiplemappings="true" verbose="true"><fileset dir="out/mappings/s" includes="a.txt"/><compositemapper><globmapper from="*" to="*.1"/><globmapper from="*" to="*.2"/></compositemapper></move>
    <move todir="out/mappings/s" enablemultiplemappings="true" verbose="true"><fileset dir="out/mappings/s" includes="b.txt"/><compositemapper><identitymapper/><globmapper from="*" to="*.2"/></compositemapper></move>
  </target>
  <target name="filtered">
    <copy todir="out/filtered/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <move todir="out/filtered/d" verbose="true" performGcOnFailedDelete="true"><fileset dir="out/filtered/s"/><filterset><filter token="T" value="v"/></filterset></move>
  </target>
  <target name="encoding-alone">
    <copy todir="out/encoding-alone/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <move file="out/encoding-alone/s/a.txt" todir="out/encoding-alone" outputencoding="UTF-16"/>
  </target>
  <target name="list">
    <copy todir="out/list/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <move todir="out/list/d"><filelist dir="out/list/s" files="a.txt,sub"/></move>
  </target>
  <target name="links">
    <copy todir="out/links/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <symlink link="out/links/s/l" resource="a.txt"/>
    <symlink link="out/links/s/m" resource="b.txt"/>
    <symlink link="out/links/s/dir" resource="sub"/>
    <touch file="out/links/old"/>
    <move file="out/links/s/l" todir="out/links"/>
    <move file="out/links/s/m" tofile="out/links/old"/>
    <move file="out/links/s/dir" tofile="out/links/dir"/>
  </target>
  <target name="linked-folder-in-set">
    <copy todir="out/linked-folder-in-set/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <mkdir dir="out/linked-folder-in-set/other/e"/>
    <touch file="out/linked-folder-in-set/other/f"/>
    <symlink link="out/linked-folder-in-set/s/dir" resource="../other"/>
    <move todir="out/linked-folder-in-set/d"><fileset dir="out/linked-folder-in-set/s" includes="**"/></move>
  </target>
  <target name="onto-folder">
    <copy todir="out/onto-folder/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <move file="out/onto-folder/s/a.txt" tofile="out/onto-folder/s/sub"/>
  </target>
  <target name="missing">
    <move file="nope" todir="out/missing" failonerror="false"/>
    <move todir="out/missing" failonerror="false"><fileset dir="nope"/></move>
    <move file="nope" todir="out/missing"/>
  </target>
  <target name="not-files">
    <move todir="out/not-files"><string value="s"/></move>
  </target>
  <target name="folder-without-destination">
    <move file="src"/>
  </target>
  <target name="rename">
    <copy todir="out/rename/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <rename src="out/rename/s/a.txt" dest="out/rename/d/a.txt"/>
    <rename src="out/rename/s/b.txt" dest="out/rename/d/a.txt"/>
    <rename src="out/rename/s/sub" dest="out/rename/dir"/>
    <rename src="nope" dest="out/rename/x"/>
    <rename src="out/rename/dir" dest="out/rename/dir"/>
    <rename src="out/rename/dir/a.txt" dest="out/rename/d/a.txt" replace="false"/>
  </target>
  <target name="rename-no-dest">
    <rename src="a"/>
  </target>
  <target name="rename-no-src">
    <rename dest="a"/>
  </target>
  <target name="copyfile">
    <filter token="T" value="v"/>
    <copyfile src="src/a.txt" dest="out/copyfile/a" filtering="true"/>
    <copyfile src="src/b.txt" dest="out/copyfile/a"/>
    <copyfile src="src/a.txt" dest="out/copyfile/b"/>
    <copyfile src="src/b.txt" dest="out/copyfile/b" forceoverwrite="true"/>
    <copyfile src="out/copyfile/b" dest="out/copyfile/b"/>
    <copyfile src="nope" dest="out/copyfile/c"/>
  </target>
  <target name="copyfile-no-src">
    <copyfile dest="a"/>
  </target>
  <target name="copyfile-no-dest">
    <copyfile src="src/a.txt"/>
  </target>
  <target name="copydir">
    <copydir src="src" dest="out/copydir/all"/>
    <copydir src="src" dest="out/copydir/all"/>
    <copydir src="src" dest="out/copydir/all" forceoverwrite="true" filtering="true" includes="a.txt"/>
    <copydir src="src" dest="out/copydir/flat" flatten="true"><exclude name="a.txt"/></copydir>
    <copydir src="nope" dest="out/copydir"/>
  </target>
  <target name="copydir-no-src">
    <copydir dest="a"/>
  </target>
  <target name="copydir-no-dest">
    <copydir src="src"/>
  </target>
</project>
