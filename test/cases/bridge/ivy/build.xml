<project xmlns:ivy="antlib:org.apache.ivy.ant">
  <property name="core.version" value="1.0"/>
  <property name="ivy.default.ivy.user.dir" location="cache"/>
  <target name="settings">
    <ivy:settings file="ivysettings.xml"/>
  </target>
  <target name="resolve">
    <ivy:resolve/>
    <echo>${ivy.organisation} ${ivy.module} ${ivy.revision}</echo>
  </target>
  <target name="retrieve">
    <ivy:retrieve pattern="out/retrieve/[artifact].[ext]"/>
  </target>
  <target name="cachepath">
    <ivy:cachepath pathid="libraries"/>
    <echo>${toString:libraries}</echo>
    <concat><path refid="libraries"/></concat>
  </target>
  <target name="cachefileset">
    <ivy:cachefileset setid="files"/>
    <copy todir="out/cachefileset" flatten="true"><fileset refid="files"/></copy>
  </target>
  <target name="clean">
    <delete dir="cache"/>
  </target>
</project>
