<project>
  <mkdir dir="out"/>
  <target name="file">
    <get src="file:${basedir}/in/a.txt" dest="out/file.txt"/>
  </target>
  <target name="folder">
    <mkdir dir="out/folder"/>
    <get src="file://${basedir}/in/b%20c.txt" dest="out/folder"/>
  </target>
  <target name="noparent">
    <get src="file:${basedir}/in/a.txt" dest="out/noparent/deep/a.txt"/>
  </target>
  <target name="relative">
    <get src="file:in/a.txt" dest="out/relative.txt" verbose="true"/>
  </target>
  <target name="jar">
    <get src="jar:file:${basedir}/in/x.zip!/d/e.txt" dest="out/jar.txt"/>
  </target>
  <target name="nojarentry">
    <get src="jar:file:${basedir}/in/x.zip!/none" dest="out/nojarentry.txt"/>
  </target>
  <target name="several">
    <get dest="out/several"><url file="in/a.txt"/><url baseUrl="file:${basedir}/in/" relativePath="x.zip"/></get>
  </target>
  <target name="mapped">
    <get dest="out/mapped"><url url="file:${basedir}/in/a.txt"/><url url="file:${basedir}/in/x.zip"/><globmapper from="*a.txt" to="m.txt"/></get>
  </target>
  <target name="onefile">
    <get dest="out/onefile"><url file="in/a.txt"/><mergemapper to="a"/></get>
  </target>
  <target name="ambiguous">
    <mkdir dir="out/ambiguous"/>
    <get dest="out/ambiguous"><url url="file:${basedir}/in/a.txt"/><compositemapper><mergemapper to="a"/><mergemapper to="b"/></compositemapper></get>
  </target>
  <target name="skip">
    <get src="file:${basedir}/in/a.txt" dest="build.xml" skipexisting="true"/>
  </target>
  <target name="stamp">
    <get src="file:${basedir}/in/a.txt" dest="out/stamp.txt" usetimestamp="true"/>
    <get src="file:${basedir}/in/a.txt" dest="out/stamp.txt" usetimestamp="true" quiet="true"/>
  </target>
  <target name="absent">
    <get src="file:${basedir}/in/none" dest="out/absent.txt"/>
  </target>
  <target name="ignored">
    <get src="file:${basedir}/in/none" dest="out/ignored.txt" ignoreerrors="true" retries="1"/>
  </target>
  <target name="nosource">
    <get dest="x"/>
  </target>
  <target name="nodest">
    <get src="file:${basedir}/in/a.txt"/>
  </target>
  <target name="noturl">
    <get dest="x"><string value="a"/></get>
  </target>
  <target name="fileresource">
    <get dest="out/fileresource.txt"><file file="in/a.txt"/></get>
  </target>
  <target name="notfolder">
    <get dest="build.xml"><url file="in/a.txt"/><url file="in/x.zip"/></get>
  </target>
  <target name="malformed">
    <get src="nothing" dest="x"/>
  </target>
  <target name="names">
    <url id="u" file="in/b c.txt"/>
    <echo>${toString:u}</echo>
    <pathconvert><mappedresources><url url="file:${basedir}/in/a.txt"/><globmapper from="*/in/a.txt" to="matched"/></mappedresources></pathconvert>
  </target>
  <target name="content">
    <concat><url refid="u"/><url url="jar:file:${basedir}/in/x.zip!/d/e.txt"/></concat>
  </target>
  <target name="exists">
    <condition property="exists" else="no"><resourceexists><url file="in/none"/></resourceexists></condition>
    <echo>${exists}</echo>
  </target>
  <target name="listing">
    <get src="file:${basedir}/in/" dest="out/listing.txt"/>
  </target>
  <target name="basejar">
    <concat><url baseUrl="jar:file:${basedir}/in/x.zip!/d/f" relativePath="e.txt"/></concat>
  </target>
  <target name="baseonly">
    <concat><url baseUrl="file:${basedir}/in/"/></concat>
  </target>
  <target name="urlandbase">
    <concat><url url="file:${basedir}/in/a.txt" baseUrl="file:${basedir}/in/"/></concat>
  </target>
  <target name="urlandpath">
    <concat><url url="file:${basedir}/in/a.txt" relativePath="a"/></concat>
  </target>
  <target name="noattempt">
    <get src="file:${basedir}/in/a.txt" dest="out/noattempt.txt" retries="0"/>
  </target>
  <target name="httpnofile">
    <condition property="httpnofile" else="no"><http url="file:${basedir}/in/none"/></condition>
    <echo>${httpnofile}</echo>
  </target>
  <target name="httpnojar">
    <condition property="httpnojar" else="no"><http url="jar:file:${basedir}/in/none!/a"/></condition>
    <echo>${httpnojar}</echo>
  </target>
  <target name="httpnourl">
    <condition property="httpnourl" else="no"><http/></condition>
    <echo>${httpnourl}</echo>
  </target>
  <target name="httpbadurl">
    <condition property="httpbadurl" else="no"><http url="nothing"/></condition>
    <echo>${httpbadurl}</echo>
  </target>
  <target name="httpfile">
    <condition property="httpfile" else="no"><http url="file:${basedir}/in/a.txt"/></condition>
    <echo>${httpfile}</echo>
  </target>
  <target name="socketnoserver">
    <condition property="socketnoserver" else="no"><socket port="1"/></condition>
    <echo>${socketnoserver}</echo>
  </target>
  <target name="socketnoport">
    <condition property="socketnoport" else="no"><socket server="127.0.0.1"/></condition>
    <echo>${socketnoport}</echo>
  </target>
  <target name="reachnohost">
    <condition property="reachnohost" else="no"><isreachable/></condition>
    <echo>${reachnohost}</echo>
  </target>
  <target name="reachboth">
    <condition property="reachboth" else="no"><isreachable host="127.0.0.1" url="http://127.0.0.1/"/></condition>
    <echo>${reachboth}</echo>
  </target>
  <target name="reachtimeout">
    <condition property="reachtimeout" else="no"><isreachable host="127.0.0.1" timeout="-1"/></condition>
    <echo>${reachtimeout}</echo>
  </target>
  <target name="reachbadurl">
    <condition property="reachbadurl" else="no"><isreachable url="nothing"/></condition>
    <echo>${reachbadurl}</echo>
  </target>
  <target name="reachnourlhost">
    <condition property="reachnourlhost" else="no"><isreachable url="file:/a"/></condition>
    <echo>${reachnourlhost}</echo>
  </target>
</project>
