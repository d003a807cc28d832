<project>
  <path id="cp" path="classes"/>
  <presetdef name="j"><junit><classpath refid="cp"/></junit></presetdef>
  <target name="compile">
    <mkdir dir="classes"/>
    <apply executable="javac" parallel="true" failonerror="true">
      <arg line="-J-XX:TieredStopAtLevel=1 -d classes -cp"/><arg path="/usr/share/java/junit4.jar"/><fileset dir="src"/>
    </apply>
  </target>
  <target name="collector">
    <mkdir dir="out/collector"/>
    <property name="ant.junit.failureCollector" value="out/collector/Failed"/>
    <j>
      <formatter type="failure"/>
      <test name="p.Old" todir="out/collector"/><test name="p.Fail" todir="out/collector"/>
    </j>
  </target>
  <target name="forked-with-ants-junit"><j fork="true" printsummary="true"><test name="p.Fail"/></j></target>
  <target name="clean"><delete dir="classes"/></target>
</project>
