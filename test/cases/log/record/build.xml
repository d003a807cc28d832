<project name="record">
  <target name="plain"><record name="plain.log"/><echo>one
two</echo><echo level="verbose">hidden</echo><mkdir dir="plain"/></target>
  <target name="stopped">
    <record name="stopped.log" action="start" emacsmode="true"/><echo>on</echo>
    <record name="stopped.log" action="stop"/><echo>off</echo>
    <record name="stopped.log" action="start" loglevel="error"/><echo>too quiet</echo><echo level="error">loud</echo>
    <record name="stopped.log" action="stop"/>
  </target>
  <target name="appended">
    <echo file="appended.log">before
</echo>
    <record name="appended.log" append="true" loglevel="warn"/><echo>after</echo>
  </target>
  <target name="last"><echo>last</echo></target>
</project>
