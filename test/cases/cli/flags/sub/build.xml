<project name="sub" default="t">
  <target name="t"><echo>sub</echo></target>
</project>
