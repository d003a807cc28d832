<project name="merge-zipfileset" default="jar">
  <description>Merges other jars into one: chosen entries with zipfileset, whole jars with zipgroupfileset.</description>

  <target name="libraries">
    <jar destfile="build/lib/csv.jar" basedir="libraries/csv" modificationtime="2024-01-02T03:04:06+0000"/>
    <jar destfile="build/lib/pdf.jar" basedir="libraries/pdf" modificationtime="2024-01-02T03:04:06+0000"/>
  </target>

  <target name="jar" depends="libraries">
    <jar destfile="dist/shop-all.jar" basedir="app">
      <zipfileset src="build/lib/csv.jar" includes="csv/**"/>
      <zipgroupfileset dir="build/lib" includes="pdf.jar"/>
    </jar>
  </target>
</project>
