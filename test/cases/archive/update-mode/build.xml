<project name="update-mode">
  <target name="updated"><zip destfile="out/updated.zip" basedir="." includes="build.xml"/><setpermissions mode="664"><file file="out/updated.zip"/></setpermissions>
    <zip destfile="out/updated.zip" update="true"><zipfileset file="build.xml" prefix="more"/></zip>
  </target>
  <target name="replaced"><zip destfile="out/replaced.zip" basedir="." includes="build.xml"/><setpermissions mode="664"><file file="out/replaced.zip"/></setpermissions>
    <zip destfile="out/replaced.zip"><zipfileset file="build.xml" prefix="more"/></zip>
  </target>
  <target name="linked"><zip destfile="out/linked/real.zip" basedir="." includes="build.xml"/><symlink link="out/linked/link.zip" resource="real.zip"/>
    <zip destfile="out/linked/link.zip" update="true"><zipfileset file="build.xml" prefix="more"/></zip>
  </target>
</project>
