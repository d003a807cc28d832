<project>
  <target name="translate">
    <mkdir dir="out/translate"/>
    <translate todir="out/translate" bundle="${basedir}/messages" starttoken="#" endtoken="#"><fileset dir="in"/></translate>
  </target>
  <target name="javaconstant">
    <loadresource property="constant"><javaconstant name="java.lang.Integer.MAX_VALUE"/></loadresource>
    <echo>${constant}</echo>
  </target>
  <target name="attribute">
    <concat>
      <string value="b&#10;a&#10;"/>
      <filterchain><filterreader classname="org.apache.tools.ant.filters.SortFilter"><param name="comparator" value="no.Such"/></filterreader></filterchain>
    </concat>
  </target>
  <target name="typefound">
    <condition property="found" else="false"><typefound name="cvs"/></condition>
    <echo>${found}</echo>
  </target>
  <target name="patch">
    <patch/>
  </target>
</project>
