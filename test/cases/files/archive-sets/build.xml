<project name="archive-sets">
  <target name="delete">
    <echo file="delete/a/b.txt">b</echo><echo file="delete/kept.txt">k</echo>
    <delete includeemptydirs="true"><zipfileset dir="delete" includes="a/" prefix="p"/></delete>
  </target>
  <target name="touch">
    <echo file="touch/a/b.txt">b</echo>
    <touch millis="1000000000000"><zipfileset dir="touch"/></touch>
    <condition property="dated" else="no"><islastmodified millis="1000000000000"><file file="touch/a"/></islastmodified></condition>
    <echo>${dated}</echo>
  </target>
</project>
