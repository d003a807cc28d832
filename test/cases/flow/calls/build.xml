<project name="calls" default="-show">
  <path id="shared" location="top"/>
  <macrodef name="inherited"><sequential><echo>macro in ${ant.project.name}</echo></sequential></macrodef>
  <target name="-show"><echo>a=${a} b=${b} c=${c} invoked=${ant.project.invoked-targets}</echo></target>
  <target name="-refs"><echo>${toString:shared} ${toString:late} ${toString:renamed}</echo></target>
  <target name="-one" depends="-show"/>
  <target name="-two" depends="-show"/>
  <target name="-again"><antcall target="-show" inheritall="false"><param name="a" value="inner"/></antcall></target>
  <target name="-fail"><fail status="5">inner</fail></target>
  <target name="-back" depends="depends-on-caller"/>
  <target name="-deeper"><ant antfile="${top}/a/build.xml" inheritall="false"/><ant antfile="${top}/a/build.xml" usenativebasedir="true"><property name="a" value="inner"/></ant></target>
  <target name="params">
    <property name="c" value="C"/>
    <antcall target="-show"><param name="a" value="1"/><param name="a" value="2"/><param name="c" location="x"/><param name="b">${a}</param></antcall>
    <antcall target="-show" inheritall="false"/>
    <antcall target="-show"><param name="a" refid="shared"/></antcall>
  </target>
  <target name="param-file">
    <antcall target="-show"><param file="p.properties"/></antcall>
    <antcall target="-show" inheritall="false"><param file="p.properties"/><param name="a" value="late"/></antcall>
  </target>
  <target name="param-depth"><antcall target="-again"><param name="a" value="outer"/><param name="b" value="outer"/></antcall></target>
  <target name="param-nameless"><antcall target="-show">
    <param value="1"/></antcall></target>
  <target name="locals"><local name="a"/><local name="c"/><property name="a" value="local"/><antcall target="-show"/></target>
  <target name="propertyset"><antcall target="-show" inheritall="false"><propertyset><propertyref name="c"/><mapper type="glob" from="c*" to="a*"/></propertyset></antcall></target>
  <target name="several"><antcall><target name="-one"/><target name="-two"/></antcall></target>
  <target name="references">
    <path id="shared" location="changed"/><path id="late" location="late"/>
    <antcall target="-refs"/><antcall target="-refs" inheritrefs="true"/>
    <antcall target="-refs" inheritrefs="true"><reference refid="shared"/><reference refid="late" torefid="renamed"/><reference refid="nope"/></antcall>
  </target>
  <target name="reference-nameless"><antcall target="-refs"><reference/></antcall></target>
  <target name="failure"><antcall target="-fail"/></target>
  <target name="no-target"><antcall/></target>
  <target name="empty-target"><antcall target=""/></target>
  <target name="empty-nested-target"><antcall><target name=""/></antcall></target>
  <target name="both-targets"><antcall target="a"><target name="b"/></antcall></target>
  <target name="unknown-target"><antcall target="nope"/></target>
  <target name="own-target"><antcall target="own-target"/></target>
  <target name="depends-on-caller"><antcall target="-back"/></target>
  <target name="own-target-by-ant"><ant target="own-target-by-ant"/></target>
  <target name="basedir">
    <ant dir="a"/><ant antfile="a/build.xml"/><ant antfile="a/build.xml" inheritall="false"/>
    <ant dir="a" usenativebasedir="true"/><ant antfile="a/build.xml"><property name="basedir" location="b"/></ant>
    <ant dir="a"><property name="basedir" location="b"/></ant>
  </target>
  <target name="basedir-depth">
    <property name="top" location="."/>
    <ant dir="b" antfile="../build.xml" target="-deeper"><property name="a" value="outer"/></ant><antcall target="-deeper"/>
  </target>
  <target name="nameless-project"><ant dir="c"/><ant dir="c" target="t"/></target>
  <target name="missing-file"><ant antfile="nope.xml"/></target>
  <target name="missing-dir"><ant dir="nope"/></target>
  <target name="broken-file"><ant antfile="c/broken.xml"/></target>
  <target name="top-level-antcall"><ant antfile="c/top.xml"/></target>
  <target name="output"><ant dir="a" output="../output.txt"/><ant dir="a" output="no/such/folder.txt"/></target>
  <target name="subant-files"><subant verbose="true"><filelist dir="." files="a/build.xml,b"/><property name="a" value="A"/></subant></target>
  <target name="subant-generic"><subant genericantfile="a/build.xml" target="" buildpath="b:c" inheritall="true"/></target>
  <target name="subant-paths"><subant antfile="build.xml"><buildpath path="b"/><buildpathelement location="a"/><target name="where"/></subant></target>
  <target name="subant-goes-on"><subant target="nope" failonerror="false" buildpath="a:missing"/></target>
  <target name="subant-fails"><subant target="nope" buildpath="a:missing:b" verbose="true"/></target>
  <target name="subant-empty"><subant><fileset dir="." includes="nothing"/></subant><subant/></target>
  <target name="subant-output"><path id="subs" path="a:b"/><subant buildpathref="subs" output="subant-output.txt"/></target>
</project>
