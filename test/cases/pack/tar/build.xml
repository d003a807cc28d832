<project>
  <property name="p94" value="ppppppppppppppppppppppppppppppppppppppppppppppppppppppppppppppppppppppppppppppppppppppppppppp"/>
  <target name="basedir">
    <tar destfile="out/basedir.tar" basedir="src"/>
    <tar destfile="out/basedir.tar" basedir="src"/>
  </target>
  <target name="patterns">
    <tar tarfile="out/patterns.tar" basedir="src" includes="**/*.txt" excludes="a*"/>
  </target>
  <target name="fileset">
    <tar destfile="out/fileset.tar">
      <fileset dir="src"/>
      <fileset dir="src/sub"/>
    </tar>
  </target>
  <target name="order">
    <tar destfile="out/order.tar" basedir="src/sub">
      <filelist dir="src" files="a.txt"/>
      <fileset dir="in" includes="*.zip"/>
      <tarfileset dir="src" prefix="t"/>
    </tar>
  </target>
  <target name="owners">
    <tar destfile="out/owners.tar">
      <tarfileset dir="src" filemode="755" dirmode="700" username="u" group="g" uid="12" gid="34" prefix="p/"/>
      <tarfileset dir="src" mode="600" username="a-name-that-is-longer-than-thirty-two-bytes"/>
    </tar>
  </target>
  <target name="big-id">
    <tar destfile="out/big-id.tar" longfile="posix">
      <tarfileset dir="src" uid="3000000"/>
    </tar>
  </target>
  <target name="big-id-gnu">
    <tar destfile="out/big-id-gnu.tar" longfile="gnu">
      <tarfileset dir="src" gid="3000000"/>
    </tar>
  </target>
  <target name="slashes">
    <tar destfile="out/slashes.tar">
      <tarfileset file="src/a.txt" fullpath="/x/a"/>
      <tarfileset file="src/a.txt" fullpath="//x/b"/>
      <tarfileset dir="src" prefix="/y" preserveLeadingSlashes="true"/>
      <tarfileset dir="src" prefix="w\v"/>
    </tar>
  </target>
  <target name="fullpath-many">
    <tar destfile="out/fullpath-many.tar">
      <tarfileset dir="src" fullpath="x"/>
    </tar>
  </target>
  <target name="fullpath-folder">
    <tar destfile="out/fullpath-folder.tar">
      <tarfileset dir="src/sub" fullpath="x"/>
    </tar>
  </target>
  <target name="fullpath-entries">
    <tar destfile="out/fullpath-entries.tar">
      <zipfileset src="in/plain.zip" fullpath="x"/>
    </tar>
  </target>
  <target name="from-zip">
    <tar destfile="out/from-zip.tar">
      <zipfileset src="in/plain.zip"/>
      <zipfileset src="in/plain.zip" prefix="p" filemode="444" dirmode="555"/>
      <zipfileset dir="src" prefix="q" filemode="400"/>
    </tar>
  </target>
  <target name="from-tar">
    <tar destfile="out/from-tar.tar">
      <tarfileset src="in/plain.tar"/>
      <tarfileset src="in/plain.tar" prefix="p" username="me" filemode="444" includes="z*"/>
    </tar>
  </target>
  <target name="entry">
    <tar destfile="out/entry.tar">
      <tarentry archive="in/plain.tar" name="z.txt"/>
      <zipentry archive="in/plain.zip" name="z.txt"/>
    </tar>
  </target>
  <target name="reference">
    <tarfileset id="ts" dir="src" prefix="r" username="u" filemode="700"/>
    <fileset id="fs" dir="src"/>
    <zipfileset id="zs" dir="src" prefix="z" filemode="711"/>
    <tar destfile="out/reference.tar">
      <tarfileset refid="ts"/>
      <tarfileset refid="fs"/>
      <zipfileset refid="zs"/>
    </tar>
  </target>
  <target name="dirset">
    <tar destfile="out/dirset.tar">
      <dirset dir="src"/>
      <file file="src/a.txt"/>
    </tar>
  </target>
  <target name="mapped">
    <tar destfile="out/mapped.tar">
      <mappedresources>
        <fileset dir="src"/>
        <globmapper from="*" to="m/*"/>
      </mappedresources>
    </tar>
  </target>
  <target name="flattened">
    <tar destfile="out/flattened.tar">
      <path>
        <fileset dir="src"/>
      </path>
      <filelist dir="src" files="sub/b.txt"/>
    </tar>
  </target>
  <target name="refid-settings">
    <fileset id="plain" dir="src"/>
    <tar destfile="out/refid-settings.tar">
      <tarfileset refid="plain" prefix="p" filemode="700"/>
    </tar>
  </target>
  <target name="stale">
    <tar destfile="out/stale.tar" basedir="src/sub"/>
    <touch file="out/stale.tar" millis="1600000000000"/>
    <tar destfile="out/stale.tar" basedir="src"/>
    <touch file="out/stale.tar" millis="1599999999000"/>
    <tar destfile="out/stale.tar" basedir="src"/>
  </target>
  <target name="string">
    <tar destfile="out/string.tar">
      <mappedresources>
        <string value="x"/>
        <mergemapper to="s"/>
      </mappedresources>
    </tar>
  </target>
  <target name="mapped-entries">
    <tar destfile="out/mapped-entries.tar">
      <mappedresources>
        <tarfileset src="in/plain.tar" includes="z*"/>
        <globmapper from="*" to="m/*"/>
      </mappedresources>
      <archives>
        <tars>
          <file file="in/plain.tar"/>
        </tars>
      </archives>
    </tar>
  </target>
  <target name="mixed">
    <tar destfile="out/mixed.tar">
      <union>
        <fileset dir="src"/>
        <zipentry archive="in/plain.zip" name="z.txt"/>
      </union>
    </tar>
  </target>
  <target name="nothing">
    <tar destfile="out/nothing.tar" basedir="src" includes="none"/>
  </target>
  <target name="gzip">
    <tar destfile="out/gzip.tar.gz" basedir="src" compression="gzip"/>
  </target>
  <target name="bzip2">
    <tar destfile="out/bzip2.tar.bz2" basedir="src" compression="bzip2"/>
    <untar src="out/bzip2.tar.bz2" dest="out/bzip2" compression="bzip2"/>
  </target>
  <target name="encoding">
    <tar destfile="out/encoding.tar" encoding="ISO-8859-1">
      <tarfileset file="src/a.txt" fullpath="é"/>
    </tar>
    <tar destfile="out/encoding.posix.tar" longfile="posix">
      <tarfileset file="src/a.txt" fullpath="é"/>
    </tar>
  </target>
  <target name="long-warn">
    <tar destfile="out/long-warn.tar" longfile="warn">
      <tarfileset dir="src" prefix="${p94}"/>
    </tar>
  </target>
  <target name="long-gnu">
    <tar destfile="out/long-gnu.tar" longfile="gnu">
      <tarfileset dir="src" prefix="${p94}"/>
    </tar>
  </target>
  <target name="long-posix">
    <tar destfile="out/long-posix.tar" longfile="posix">
      <tarfileset dir="src" prefix="${p94}"/>
    </tar>
  </target>
  <target name="long-omit">
    <tar destfile="out/long-omit.tar" longfile="omit">
      <tarfileset dir="src" prefix="${p94}"/>
    </tar>
  </target>
  <target name="long-truncate">
    <tar destfile="out/long-truncate.tar" longfile="truncate">
      <tarfileset dir="src" prefix="${p94}"/>
    </tar>
  </target>
  <target name="long-fail">
    <tar destfile="out/long-fail.tar" longfile="fail">
      <tarfileset dir="src" prefix="${p94}"/>
    </tar>
  </target>
  <target name="long-bytes">
    <tar destfile="out/long-bytes.tar">
      <tarfileset file="src/a.txt" fullpath="${p94}éééé"/>
    </tar>
  </target>
  <target name="long-bytes-fail">
    <tar destfile="out/long-bytes-fail.tar" longfile="fail">
      <tarfileset file="src/a.txt" fullpath="${p94}éééé"/>
    </tar>
  </target>
  <target name="itself">
    <echo file="out/itself/self.tar" message="x"/>
    <tar destfile="out/itself/self.tar" basedir="out/itself"/>
  </target>
  <target name="no-destfile">
    <tar basedir="src"/>
  </target>
  <target name="no-source">
    <tar destfile="out/no-source.tar"/>
  </target>
  <target name="folder-destfile">
    <tar destfile="src" basedir="src"/>
  </target>
  <target name="missing-basedir">
    <tar destfile="out/missing-basedir.tar" basedir="none"/>
  </target>
  <target name="missing-file">
    <tar destfile="out/missing-file.tar">
      <filelist dir="src" files="none,a.txt"/>
    </tar>
  </target>
</project>
