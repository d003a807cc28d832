<project name="filters" default="jar">
  <description>Picks the files of a jar with include and exclude patterns.</description>

  <target name="jar">
    <jar destfile="dist/without-drafts.jar" basedir="content" excludes="**/drafts/**"/>
    <jar destfile="dist/prices.jar" basedir="content" includes="shop/**/*.csv" excludes="**/drafts/**"/>
  </target>
</project>
