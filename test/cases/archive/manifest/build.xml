<project>
  <target name="sections">
    <manifest file="sections.MF"><attribute name="B" value="1"/><section name="s"><attribute name="C" value="2"/></section><attribute name="Manifest-Version" value="2.0"/><attribute name="Signature-Version" value="3"/><attribute name="Class-Path" value="a"/><attribute name="A" value=""/></manifest>
  </target>
  <target name="wrap">
    <manifest file="wrap.MF"><attribute name="A" value="xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx"/><attribute name="B" value="xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx"/><attribute name="C" value="éééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééé"/><attribute name="D" value="xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx😀y"/><attribute name="NNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNN" value="v"/><section name="long/long/long/long/long/long/long/long/long/long/long/long/long/long/long/long/long/long/long/long/"/></manifest>
  </target>
  <target name="longname">
    <manifest file="longname.MF"><attribute name="NNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNNN" value="v"/></manifest>
  </target>
  <target name="warnings">
    <manifest file="warnings.MF"><attribute name="From" value="a"/><attribute name="Class-Path" value="a"/><attribute name="class-path" value="b"/></manifest>
  </target>
  <target name="flatten">
    <manifest file="flatten.MF"><attribute name="Class-Path" value="a"/><attribute name="A" value="1"/></manifest>
    <manifest file="flatten.MF" mode="update" mergeClassPathAttributes="true" flattenAttributes="true"><attribute name="Class-Path" value="b"/><attribute name="a" value="2"/></manifest>
  </target>
  <target name="replace">
    <manifest file="replace.MF"><attribute name="A" value="1"/></manifest>
    <manifest file="replace.MF"><attribute name="B" value="2"/></manifest>
  </target>
  <target name="latin">
    <echo file="latin.MF" encoding="ISO-8859-1">A: ü</echo>
    <manifest file="latin.MF" mode="update" encoding="ISO-8859-1"/>
  </target>
  <target name="invalid">
    <echo file="invalid.MF">junk</echo>
    <manifest file="invalid.MF" mode="update"/>
  </target>
  <target name="overwritten">
    <echo file="overwritten.MF">junk</echo>
    <manifest file="overwritten.MF"/>
  </target>
  <target name="nofile">
    <manifest/>
  </target>
  <target name="nofolder">
    <manifest file="none/nofolder.MF"/>
  </target>
  <target name="novalue">
    <manifest file="novalue.MF"><attribute name="A"/></manifest>
  </target>
  <target name="repeated">
    <manifest file="repeated.MF"><attribute name="A" value="1"/><attribute name="a" value="2"/></manifest>
  </target>
  <target name="named">
    <manifest file="named.MF"><attribute name="Name" value="x"/></manifest>
  </target>
  <target name="dash">
    <manifest file="dash.MF"><attribute name="-A" value="1"/></manifest>
  </target>
  <target name="space">
    <manifest file="space.MF"><section name="s"><attribute name="A B" value="1"/></section></manifest>
  </target>
  <target name="unchecked">
    <jar destfile="out/unchecked.jar"><manifest><attribute name="A.B" value="1"/></manifest></jar>
  </target>
  <target name="read-crlf">
    <jar destfile="out/read-crlf.jar" manifest="in/crlf.txt"/>
  </target>
  <target name="read-noblank">
    <jar destfile="out/read-noblank.jar" manifest="in/noblank.txt"/>
  </target>
  <target name="read-noblank2">
    <jar destfile="out/read-noblank2.jar" manifest="in/noblank2.txt"/>
  </target>
  <target name="read-noblank3">
    <jar destfile="out/read-noblank3.jar" manifest="in/noblank3.txt"/>
  </target>
  <target name="read-lead">
    <jar destfile="out/read-lead.jar" manifest="in/lead.txt"/>
  </target>
  <target name="read-noname">
    <jar destfile="out/read-noname.jar" manifest="in/noname.txt"/>
  </target>
  <target name="read-twice">
    <jar destfile="out/read-twice.jar" manifest="in/twice.txt"/>
  </target>
  <target name="read-empty">
    <jar destfile="out/read-empty.jar" manifest="in/empty.txt"/>
  </target>
  <target name="read-bom">
    <jar destfile="out/read-bom.jar" manifest="in/bom.txt"/>
  </target>
  <target name="read-nospace">
    <jar destfile="out/read-nospace.jar" manifest="in/nospace.txt"/>
  </target>
  <target name="read-cr">
    <jar destfile="out/read-cr.jar" manifest="in/cr.txt"/>
  </target>
  <target name="read-fromc">
    <jar destfile="out/read-fromc.jar" manifest="in/fromc.txt"/>
  </target>
</project>
