<project>
  <target name="files">
    <copy todir="out/files/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <checksum file="out/files/s/a.txt"/>
    <checksum file="out/files/s/a.txt" algorithm="sha-256"/>
    <checksum file="out/files/s/a.txt" algorithm="SHA" fileext="sum" provider="SUN" readbuffersize="2"/>
    <checksum todir="out/files/d" format="MD5SUM"><fileset dir="src"/><dirset dir="src"/></checksum>
    <checksum todir="out/files/e" format="SVF" file="src/sub/a.txt"/>
    <checksum todir="out/files/p" pattern="'{0}' it''s {0} {1} {2} {3} {4} {5}"><fileset dir="src/sub"/></checksum>
  </target>
  <target name="algorithms">
    <checksum file="src/a.txt" algorithm="SHA1" property="a1"/>
    <checksum file="src/a.txt" algorithm="SHA-512/256" property="a2"/>
    <checksum file="src/a.txt" algorithm="SHA3-256" property="a3"/>
    <checksum algorithm="SHA-384" property="a4"><file file="src/a.txt"/></checksum>
    <echo>${a1} ${a2} ${a3} ${a4}</echo>
  </target>
  <target name="up-to-date">
    <copy todir="out/up-to-date/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <echo file="out/up-to-date/s/a.txt.MD5">00ff</echo>
    <echo file="out/up-to-date/s/b.txt.MD5">00ff</echo>
    <checksum totalproperty="stale"><fileset dir="out/up-to-date/s" includes="**/*.txt"/></checksum>
    <checksum file="out/up-to-date/s/b.txt" forceoverwrite="true"/>
    <checksum totalproperty="total" todir="out/up-to-date/d"><fileset dir="src"/></checksum>
    <echo>${stale} ${total}</echo>
  </target>
  <target name="verify">
    <copy todir="out/verify/s" preservelastmodified="true"><fileset dir="src"/></copy>
    <checksum file="out/verify/s/a.txt" format="SVF"/>
    <checksum file="out/verify/s/a.txt" format="SVF" verifyproperty="v1"/>
    <checksum file="out/verify/s/a.txt" verifyproperty="v2"/>
    <checksum file="out/verify/s/b.txt" verifyproperty="v3"/>
    <checksum file="out/verify/s/b.txt" property="3b5d5c3712955042212316173ccf37be" verifyproperty="v4"/>
    <checksum file="out/verify/s/b.txt" property="3B5D5C3712955042212316173CCF37BE" verifyproperty="v5"/>
    <condition property="v6" else="no"><checksum file="out/verify/s/a.txt" format="SVF"/></condition>
    <condition property="v7" else="no"><checksum format="SVF"><fileset dir="out/verify/s" includes="*.txt"/></checksum></condition>
    <echo>${v1} ${v2} ${v3} ${v4} ${v5} ${v6} ${v7}</echo>
  </target>
  <target name="missing">
    <checksum file="nope"/>
  </target>
  <target name="missing-in-condition">
    <condition property="m"><checksum file="nope"/></condition>
  </target>
  <target name="missing-member">
    <checksum><filelist dir="src" files="nope"/></checksum>
  </target>
  <target name="empty-set">
    <checksum><fileset dir="src" includes="nope"/></checksum>
  </target>
  <target name="folder">
    <checksum file="src"/>
  </target>
  <target name="not-files">
    <checksum><string value="s"/></checksum>
  </target>
  <target name="file-and-total">
    <checksum file="src/a.txt" totalproperty="t"/>
  </target>
  <target name="property-and-ext">
    <checksum file="src/a.txt" property="p" fileext=".x"/>
  </target>
  <target name="property-and-force">
    <checksum file="src/a.txt" property="p" forceoverwrite="true"/>
  </target>
  <target name="property-and-many">
    <checksum property="p"><fileset dir="src"/></checksum>
  </target>
  <target name="verify-and-force">
    <checksum file="src/a.txt" verifyproperty="p" forceoverwrite="true"/>
  </target>
  <target name="condition-and-force">
    <condition property="p"><checksum file="src/a.txt" forceoverwrite="true"/></condition>
  </target>
  <target name="empty-ext">
    <checksum file="src/a.txt" fileext=" "/>
  </target>
  <target name="bad-algorithm">
    <checksum file="src/a.txt" algorithm="CRC"/>
  </target>
  <target name="bad-provider">
    <checksum file="src/a.txt" provider="BC"/>
  </target>
</project>
