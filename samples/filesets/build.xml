<project name="filesets" default="jar">
  <description>Fills one jar from several folders.</description>

  <target name="jar">
    <jar destfile="dist/shop.jar">
      <fileset dir="templates" excludes="**/*.orig"/>
      <fileset dir="translations"/>
    </jar>
  </target>
</project>
