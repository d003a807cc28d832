<project>
  <mkdir dir="out"/>
  <target name="gzip">
    <gzip src="src/a.txt" destfile="out/gzip.gz"/>
    <gzip src="src/a.txt" zipfile="out/gzip.gz"/>
  </target>
  <target name="bzip2">
    <bzip2 src="src/a.txt" destfile="out/bzip2.bz2"/>
    <bunzip2 src="out/bzip2.bz2"/>
  </target>
  <target name="nested">
    <gzip destfile="out/nested.gz">
      <string value="text"/>
    </gzip>
    <gzip destfile="out/nested.gz">
      <string value="other"/>
    </gzip>
  </target>
  <target name="gunzip">
    <mkdir dir="out/gunzip"/>
    <gunzip src="in/two.txt.gz" dest="out/gunzip"/>
    <gunzip src="in/two.txt.gz" dest="out/gunzip"/>
    <gunzip src="in/PACKED.GZ" dest="out/gunzip"/>
    <gunzip src="in/packed.tgz" dest="out/gunzip"/>
    <gunzip src="in/padded.gz" dest="out/gunzip/other"/>
  </target>
  <target name="bunzip2">
    <bunzip2 dest="out/bunzip2.txt">
      <fileset file="in/two.txt.bz2"/>
    </bunzip2>
  </target>
  <target name="unpack-resource">
    <mkdir dir="out/unpack-resource"/>
    <gunzip dest="out/unpack-resource">
      <mappedresources>
        <file file="in/two.txt.gz"/>
        <mergemapper to="m.gz"/>
      </mappedresources>
    </gunzip>
  </target>
  <target name="unpack-no-dest">
    <gunzip>
      <string value="x"/>
    </gunzip>
  </target>
  <target name="no-destfile">
    <gzip src="src/a.txt"/>
  </target>
  <target name="src-and-nested">
    <gzip src="src/a.txt" destfile="out/src-and-nested.gz">
      <file file="src/sub/b.txt"/>
    </gzip>
  </target>
  <target name="missing-nested">
    <gzip destfile="out/missing-nested.gz">
      <file file="none"/>
    </gzip>
  </target>
  <target name="no-src">
    <gzip destfile="out/no-src.gz"/>
  </target>
  <target name="folder-destfile">
    <gzip src="src/a.txt" destfile="src"/>
  </target>
  <target name="folder-src">
    <gzip src="src" destfile="out/folder-src.gz"/>
  </target>
  <target name="missing-src">
    <gzip src="none" destfile="out/missing-src.gz"/>
  </target>
  <target name="missing-parent">
    <gzip src="src/a.txt" destfile="out/missing-parent/a.gz"/>
  </target>
  <target name="many">
    <gzip destfile="out/many.gz">
      <fileset dir="src"/>
    </gzip>
  </target>
  <target name="none">
    <gzip destfile="out/none.gz">
      <fileset dir="src" includes="none"/>
    </gzip>
  </target>
  <target name="unpack-no-src">
    <gunzip dest="out/unpack-no-src"/>
  </target>
  <target name="unpack-folder">
    <gunzip src="src" dest="out/unpack-folder"/>
  </target>
  <target name="unpack-missing">
    <gunzip src="none" dest="out/unpack-missing"/>
  </target>
  <target name="unpack-many">
    <gunzip dest="out/unpack-many">
      <fileset dir="src"/>
    </gunzip>
  </target>
  <target name="unpack-missing-parent">
    <gunzip src="in/two.txt.gz" dest="out/unpack-missing-parent/a"/>
  </target>
</project>
