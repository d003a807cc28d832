<project name="definitions" xmlns:x="antlib:org.example" xmlns:u="urn:u" xmlns:n="urn:n" xmlns:own="urn:own" xmlns:none="antlib:org.none">
  <path id="libs" path="lib:lib2"/>
  <target name="file"><typedef file="lib/org/example/antlib.xml"/><both/></target>
  <target name="uri"><taskdef file="lib/org/example/antlib.xml" uri="urn:u"/><u:both/><u:boom/></target>
  <target name="resource"><typedef resource="org/example/antlib.xml" uri="urn:r" classpathref="libs" loaderref="l"/><world xmlns="urn:r"/><second xmlns="urn:r"/></target>
  <target name="loaderref"><typedef resource="org/example/antlib.xml" uri="urn:l" loaderref="l"/><second xmlns="urn:l"/></target>
  <target name="uri-alone"><typedef uri="antlib:org.example"><classpath location="lib"/></typedef><x:world/></target>
  <target name="antlib-attribute"><typedef antlib="antlib:org.example" classpath="lib2"/><x:second/></target>
  <target name="antlib-attribute-bad"><typedef antlib="org.example"/></target>
  <target name="nested"><typedef file="nested.xml" uri="urn:n"/><second/><n:second/></target>
  <target name="nested-uri"><n:elsewhere/></target>
  <target name="format"><typedef file="antlib.txt" format="xml" uri="urn:f"/><second xmlns="urn:f"/></target>
  <target name="not-a-definition"><typedef file="bad.xml"/></target>
  <target name="not-an-antlib"><typedef file="project.xml"/></target>
  <target name="missing-resource"><taskdef resource="no/tasks.properties"/><taskdef resource="no/antlib.xml" onerror="report"/><taskdef resource="no" onerror="ignore"/><taskdef resource="no" onerror="failall"/></target>
  <target name="missing-file"><taskdef file="no.properties"/><taskdef file="lib" onerror="report"/><taskdef file="no.xml" onerror="ignore"/><taskdef file="no" onerror="failall"/></target>
  <target name="missing-class"><taskdef name="a" classname="org.example.A" onerror="report" classpath="lib"/><typedef name="a" classname="org.example.A" onerror="ignore"/><taskdef name="a" classname="org.example.A" classpath="lib"/></target>
  <target name="missing-component"><componentdef classpath="lib" name="a" classname="org.example.A"/></target>
  <target name="missing-class-in-file"><typedef file="gone.properties" classpath="lib"/></target>
  <target name="missing-namespace"><none:task/></target>
  <target name="own-class">
    <taskdef file="tasks.properties"/><taskdef name="shout" classname="org.apache.tools.ant.taskdefs.Echo"/>
    <taskdef name="echo" classname="org.apache.tools.ant.taskdefs.Echo"/>
    <typedef name="files2" classname="org.apache.tools.ant.types.FileSet"/>
    <shout>loud</shout><files2 id="f" dir="." includes="bad.xml"/><echo>${toString:f}</echo>
  </target>
  <target name="nothing"><taskdef/></target>
  <target name="uri-not-antlib"><taskdef uri="urn:x"/></target>
  <target name="no-classname"><taskdef name="a"/></target>
  <target name="no-name"><taskdef classname="a"/></target>
  <target name="classname-and-file"><taskdef classname="a" file="tasks.properties"/></target>
  <target name="name-and-file"><taskdef name="a" file="tasks.properties"/></target>
  <target name="reserved-uri"><taskdef name="a" classname="b" uri="ant:x"/></target>
</project>
