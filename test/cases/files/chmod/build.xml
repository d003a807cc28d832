<project>
  <target name="file">
    <copy todir="out/file/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <chmod file="out/file/s/a.txt" perm="ugo+rx"/>
    <chmod file="out/file/s/b.txt" perm="600" verbose="true"/>
    <chmod file="out/file/s/nope" perm="600" verbose="true"/>
    <chmod file="out/file/s/sub" perm="700" verbose="true"/>
    <chmod file="out/file/s/sub" perm="755" type="dir" verbose="true"/>
  </target>
  <target name="dir-alone">
    <copy todir="out/dir-alone/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <chmod dir="out/dir-alone/s" perm="750" verbose="true"/>
    <chmod dir="out/dir-alone/s/b.txt" perm="750"><fileset dir="src/sub"/></chmod>
  </target>
  <target name="patterns">
    <copy todir="out/patterns/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <chmod dir="out/patterns/s" perm="u+x" includes="**/a.txt" excludes="sub/" verbose="true"/>
    <chmod dir="out/patterns/s" perm="g+w" verbose="true" type="both" maxparallel="2"><include name="sub/"/></chmod>
    <chmod dir="out/patterns/s" perm="o-r" verbose="true" defaultexcludes="false" parallel="false"/>
  </target>
  <target name="collections">
    <copy todir="out/collections/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <chmod perm="u+x" verbose="true"><fileset dir="out/collections/s" includes="a.txt"/><dirset dir="out/collections/s"/><filelist dir="out/collections/s" files="b.txt,nope"/><file file="out/collections/s/sub/a.txt"/></chmod>
  </target>
  <target name="other-system">
    <copy todir="out/other-system/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <chmod file="out/other-system/s/a.txt" perm="700" osfamily="windows"/>
    <chmod dir="out/other-system/s/b.txt" perm="700" os="Plan 9"/>
  </target>
  <target name="bad-mode">
    <chmod file="src/a.txt" perm="nope"/>
    <chmod file="src/a.txt" perm="nope" failonerror="true"/>
  </target>
  <target name="missing-dir">
    <chmod dir="nope" perm="700"/>
    <chmod file="nope/a" perm="700"/>
  </target>
  <target name="no-perm">
    <chmod file="src/a.txt"/>
  </target>
  <target name="no-files">
    <chmod perm="700"/>
  </target>
  <target name="executable">
    <chmod file="src/a.txt" perm="700" executable="ls"/>
  </target>
  <target name="chown">
    <copy todir="out/chown/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <chown file="out/chown/s/a.txt" owner="${user.name}" verbose="true"/>
    <chown owner="${user.name}" type="both" verbose="true"><fileset dir="out/chown/s"/></chown>
    <chown file="out/chown/s/a.txt" owner="no-such-user"/>
    <chown file="out/chown/s/a.txt"/>
  </target>
  <target name="chgrp">
    <copy todir="out/chgrp/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <exec executable="id" outputproperty="group"><arg value="-g"/></exec>
    <chgrp group="${group}" verbose="true"><dirset dir="out/chgrp/s"/></chgrp>
    <chgrp file="out/chgrp/s/a.txt" group="no-such-group"/>
    <chgrp file="out/chgrp/s/a.txt"/>
  </target>
</project>
