<project>
  <target name="noframes">
    <junitreport tofile="noframes.xml">
      <fileset dir="in"/>
      <report styledir="style" format="noframes" todir="out/noframes"><param name="who" expression="me"/></report>
    </junitreport>
  </target>
  <target name="frames">
    <junitreport tofile="frames.xml"><fileset dir="in"/><report styledir="style" todir="out/frames"/></junitreport>
  </target>
</project>
