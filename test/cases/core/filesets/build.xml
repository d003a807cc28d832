<project name="filesets">
  <path id="early"><path refid="late"/><pathelement path="x.jar;y.jar:x.jar"/></path>
  <path id="late" location="l.jar"/>
  <target name="order"><fileset id="f" dir="d"/><dirset id="d" dir="d"/><echo>${toString:f} ${toString:d}</echo></target>
  <target name="patterns">
    <fileset id="p1" dir="d" includes="**/*.java, A*" casesensitive="no" excludes="a.b/"/>
    <fileset id="p2" dir="d" includes="**.java ?" defaultexcludes="no"><include name="CVS/" unless="unset"/></fileset>
    <patternset id="p3" includes="a,b"><invert excludes="c"/></patternset>
    <echo>${toString:p1} ${toString:p2} ${toString:p3}</echo>
  </target>
  <target name="later-reference"><echo>${toString:early}</echo></target>
  <target name="list"><path id="l"><filelist dir="d" files="z, nope"><file name="B"/></filelist></path><echo>${toString:l}</echo></target>
  <target name="circular"><path id="c"><path refid="c"/></path><echo>${toString:c}</echo></target>
  <target name="wrong-type"><path id="w"><fileset refid="late"/></path><echo>${toString:w}</echo></target>
  <target name="no-reference"><path id="n"><path refid="nope"/></path><echo>${toString:n}</echo></target>
  <target name="refid-and-more"><fileset refid="f" dir="d"/></target>
  <target name="missing-folder"><fileset id="m" dir="nope"/><echo>${toString:m}</echo></target>
</project>
