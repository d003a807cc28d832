<project>
  <target name="merge">
    <mkdir dir="out/merge"/>
    <junitreport todir="out/merge"><fileset dir="in"/><fileset dir="in" includes="TEST-a.xml"/></junitreport>
  </target>
  <target name="none"><junitreport tofile="none.xml"/></target>
  <target name="no-folder"><junitreport todir="missing"/></target>
  <target name="bad-format"><junitreport tofile="bad-format.xml"><report format="pdf"/></junitreport></target>
  <target name="no-style"><junitreport tofile="no-style.xml"><report styledir="in" todir="out"/></junitreport></target>
</project>
