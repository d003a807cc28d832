<project name="merge-archives" default="jar">
  <description>Merges the entries of every jar in a folder, narrowed by name.</description>

  <target name="libraries">
    <jar destfile="build/lib/csv.jar" basedir="libraries/csv" modificationtime="2024-01-02T03:04:06+0000"/>
    <jar destfile="build/lib/pdf.jar" basedir="libraries/pdf" modificationtime="2024-01-02T03:04:06+0000"/>
  </target>

  <target name="jar" depends="libraries">
    <jar destfile="dist/shop-all.jar">
      <fileset dir="app"/>
      <restrict>
        <name name="**/*.properties"/>
        <archives>
          <zips>
            <fileset dir="build/lib" includes="*.jar"/>
          </zips>
        </archives>
      </restrict>
    </jar>
  </target>
</project>
