<project name="epoch">
  <target name="epoch">
    <property name="ant.tstamp.now" value="1"/>
    <tstamp><format property="own" pattern="yyyy-MM-dd HH:mm z" offset="1"/></tstamp>
    <echo>${DSTAMP} ${TSTAMP} ${TODAY} ${own}</echo>
  </target>
</project>
