<project name="b" default="where" basedir=".."><target name="where"><echo>b in ${basedir}</echo></target></project>
