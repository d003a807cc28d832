<project>
  <target name="zip">
    <zip destfile="out/zip.zip" basedir="in"><fileset dir="more"/><zipgroupfileset dir="lib" includes="one.jar"/></zip>
    <zip destfile="out/zip.zip" basedir="in"/>
    <zip destfile="out/zip.zip" update="true"><zipfileset dir="in" prefix="p"/><zipfileset src="lib/two.jar"/></zip>
    <zip destfile="out/zip.zip" update="true" basedir="in" includes="none"/>
    <zip destfile="out/zip.zip" basedir="in" includes="sub"/>
  </target>
  <target name="jar">
    <jar destfile="out/jar.jar" basedir="in" filesonly="true"/>
    <jar destfile="out/jar.jar" filesetmanifest="merge"><zipfileset src="lib/one.jar"/></jar>
    <jar destfile="out/jar.jar" index="true" filesetmanifest="merge"><zipfileset src="lib/one.jar"/></jar>
  </target>
  <target name="bare">
    <zip destfile="out/bare.jar" basedir="in"/>
    <jar destfile="out/bare.jar" basedir="in"/>
  </target>
  <target name="manifest">
    <manifest file="manifest.MF"/>
    <manifest file="manifest.MF"/>
  </target>
</project>
