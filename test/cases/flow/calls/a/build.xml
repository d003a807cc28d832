<project name="a" default="where">
  <target name="where"><echo>${basedir} ${ant.file} a=${a} c=${c} ${ant.file.calls} ${ant.project.default-target}</echo><inherited/></target>
</project>
