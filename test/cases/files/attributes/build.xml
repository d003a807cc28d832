<project>
  <target name="touch">
    <touch file="out/touch/a" mkdirs="true" millis="1234567890123"/>
    <touch file="out/touch/b" datetime="06/28/2000 2:02 pm" millis="5" verbose="false"/>
    <touch file="out/touch/c" datetime="06/28/2000 2:02:17 PM"/>
    <touch file="out/touch/d" datetime="2001-02-03" pattern="yyyy-MM-dd"/>
    <touch file="out/touch/e" datetime="now"/>
    <touch file="out/touch/f" millis="-5"/>
  </target>
  <target name="touch-sets">
    <copy todir="out/touch-sets/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <touch millis="1500000000000"><fileset dir="out/touch-sets/s" includes="sub/"/><filelist dir="out/touch-sets" files="new"/></touch>
    <pathconvert><dirset dir="out/touch-sets/s"><date millis="1500000000000" checkdirs="true"/></dirset></pathconvert>
  </target>
  <target name="touch-mapper">
    <touch mkdirs="true"><fileset dir="src"/><globmapper from="*.txt" to="out/touch-mapper/*.own"/></touch>
    <touch file="src/a.txt" millis="1000"><globmapper from="*" to="out/touch-mapper/*.stated"/></touch>
    <touch file="nope"><globmapper from="*" to="out/touch-mapper/*.now"/></touch>
  </target>
  <target name="touch-broken-link">
    <mkdir dir="out/touch-broken-link"/>
    <symlink link="out/touch-broken-link/l" resource="nowhere"/>
    <touch file="out/touch-broken-link/l"/>
  </target>
  <target name="touch-no-parent">
    <touch file="out/touch-no-parent/a"/>
  </target>
  <target name="touch-folder">
    <touch file="src"/>
  </target>
  <target name="touch-nothing">
    <touch/>
  </target>
  <target name="touch-bad-date">
    <touch file="a" datetime="yesterday"/>
  </target>
  <target name="touch-early">
    <touch file="a" datetime="01/01/1960 1:00 am"/>
  </target>
  <target name="touch-string">
    <touch><string value="s"/></touch>
  </target>
  <target name="touch-two-mappers">
    <touch file="a"><identitymapper/><flattenmapper/></touch>
  </target>
  <target name="truncate">
    <copy todir="out/truncate/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <truncate file="out/truncate/s/a.txt"/>
    <truncate file="out/truncate/s/b.txt" length="1K"/>
    <truncate adjust="-2"><fileset dir="out/truncate/s/sub"/></truncate>
    <truncate file="out/truncate/new/f" adjust="3" mkdirs="true"/>
    <truncate file="out/truncate/absent" create="false"/>
  </target>
  <target name="truncate-negative">
    <truncate file="a" length="-1"/>
  </target>
  <target name="truncate-both">
    <truncate file="a" length="1" adjust="1"/>
  </target>
  <target name="truncate-nothing">
    <truncate/>
  </target>
  <target name="truncate-no-parent">
    <truncate file="out/truncate-no-parent/a"/>
  </target>
  <target name="truncate-folder">
    <truncate file="src"/>
  </target>
  <target name="truncate-string">
    <truncate><string value="s"/></truncate>
  </target>
  <target name="tempfile">
    <mkdir dir="out/tempfile"/>
    <tempfile property="t1"/>
    <tempfile property="t2" destdir="out/tempfile" prefix="p" suffix=".s"/>
    <tempfile property="t3" destdir="out/tempfile" createfile="true"/>
    <tempfile property="t4" destdir="out/tempfile" prefix="gone" createfile="true" deleteonexit="true"/>
    <echo>${t1} ${t2} ${t3} ${t4}</echo>
    <move file="${t3}" tofile="out/tempfile/made"/>
  </target>
  <target name="tempfile-no-folder">
    <tempfile property="t5" destdir="out/tempfile-no-folder" createfile="true"/>
  </target>
  <target name="tempfile-no-property">
    <tempfile/>
  </target>
  <target name="setpermissions">
    <copy todir="out/setpermissions/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <setpermissions mode="4750"><file file="out/setpermissions/s/a.txt"/><string value="s"/></setpermissions>
    <setpermissions mode="600" permissions="GROUP_READ, OTHERS_EXECUTE" nonPosixMode="pass"><file file="out/setpermissions/s/b.txt"/></setpermissions>
    <setpermissions mode="600" failonerror="false"><file file="nope"/></setpermissions>
    <setpermissions mode="600"><file file="nope"/></setpermissions>
  </target>
  <target name="setpermissions-link">
    <copy todir="out/setpermissions-link/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <symlink link="out/setpermissions-link/l" resource="s/a.txt"/>
    <setpermissions mode="700"><file file="out/setpermissions-link/l"/></setpermissions>
    <setpermissions mode="750" actOnLinkTargets="false"><file file="out/setpermissions-link/s/b.txt"/><file file="out/setpermissions-link/l"/></setpermissions>
  </target>
  <target name="setpermissions-nothing">
    <setpermissions mode="600"/>
  </target>
  <target name="setpermissions-bad-mode">
    <setpermissions mode="9"><file file="nope"/></setpermissions>
  </target>
  <target name="setpermissions-bad-name">
    <setpermissions permissions="READ"><file file="nope"/></setpermissions>
  </target>
  <target name="mkdir">
    <mkdir dir="out/mkdir/a/b"/>
    <mkdir dir="out/mkdir/a"/>
    <symlink link="out/mkdir/link" resource="a"/>
    <mkdir dir="out/mkdir/link"/>
    <mkdir dir="out/mkdir/link/c"/>
    <symlink link="out/mkdir/broken" resource="nowhere"/>
    <mkdir dir="out/mkdir/broken"/>
  </target>
  <target name="mkdir-on-file">
    <mkdir dir="src/a.txt"/>
  </target>
  <target name="mkdir-below-file">
    <mkdir dir="src/a.txt/b"/>
  </target>
  <target name="symlink">
    <copy todir="out/symlink/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <symlink link="out/symlink/l" resource="s//sub/"/>
    <symlink link="out/symlink/l" resource="other"/>
    <symlink link="out/symlink/m" resource="./a"/>
    <symlink link="out/symlink/m" resource="../x/./y" overwrite="true"/>
    <symlink link="out/symlink/s/a.txt" resource="b.txt" overwrite="true"/>
    <symlink link="out/symlink/s/sub" resource="b.txt" overwrite="true" failonerror="false"/>
    <symlink link="out/symlink/no/l" resource="b" failonerror="false"/>
    <symlink link="out/symlink/no/l" resource="b"/>
  </target>
  <target name="symlink-delete">
    <copy todir="out/symlink-delete/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <symlink link="out/symlink-delete/l" resource="s"/>
    <symlink link="out/symlink-delete/broken" resource="nowhere"/>
    <symlink action="delete" link="out/symlink-delete/l"/>
    <symlink action="delete" link="out/symlink-delete/broken"/>
    <symlink action="delete" link="out/symlink-delete/s/a.txt"/>
    <symlink action="delete" link="out/symlink-delete/nope"/>
  </target>
  <target name="symlink-record">
    <copy todir="out/symlink-record/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <symlink link="out/symlink-record/s/file" resource="a.txt"/>
    <symlink link="out/symlink-record/s/dir" resource="sub"/>
    <symlink link="out/symlink-record/s/broken" resource="nowhere"/>
    <symlink link="out/symlink-record/s/sub/up" resource="../file"/>
    <symlink action="record" linkfilename="links"><fileset dir="out/symlink-record/s"/></symlink>
  </target>
  <target name="symlink-recreate">
    <echo file="out/symlink-recreate/links">zebra=a&#10;b=0123456789012345678901234567890123456789x&#10;apple=c&#10;file=d</echo>
    <symlink link="out/symlink-recreate/apple" resource="other"/>
    <symlink action="recreate"><fileset dir="out/symlink-recreate" includes="links"/></symlink>
    <symlink action="recreate" overwrite="true"><fileset dir="out/symlink-recreate" includes="links"/></symlink>
  </target>
  <target name="symlink-incomplete">
    <symlink link="a" failonerror="false"/>
    <symlink resource="a" failonerror="false"/>
    <symlink action="delete" failonerror="false"/>
    <symlink action="record" failonerror="false"/>
    <symlink action="record" failonerror="false"><fileset dir="src"/></symlink>
    <symlink action="recreate"/>
  </target>
  <target name="symlink-bad-action">
    <symlink action="nope"/>
  </target>
</project>
