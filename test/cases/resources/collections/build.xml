<project>
  <macrodef name="show">
    <element name="members" implicit="true"/>
    <sequential>
      <restrict id="shown"><resources><members/></resources></restrict>
      <echo>[${toString:shown}]</echo>
    </sequential>
  </macrodef>
  <property name="name" value="d/empty"/>
  <target name="resources">
    <show><string value="a"/><string value="b"/><string value="a"/></show>
    <show><resources/></show>
    <resources id="nested"><fileset dir="d"/><fileset dir="d" includes="none"/><string value="a"/></resources>
    <echo>${toString:nested}</echo>
  </target>
  <target name="union">
    <show><union><string value="a"/><string value="b"/><string value="a"/><string value="c"/><string value="b"/></union></show>
    <show><union><file file="d/a.txt"/><fileset dir="d" includes="a.txt"/><string value="x"/><resource name="x"/></union></show>
  </target>
  <target name="same-file-two-names">
    <show><union><fileset dir="d" includes="sub/c.txt"/><fileset dir="d/sub" includes="c.txt"/></union></show>
    <show><intersect><fileset dir="d"/><fileset dir="d/sub"/></intersect></show>
    <show><difference><fileset dir="d" includes="sub/"/><fileset dir="d/sub"/></difference></show>
    <path id="two"><fileset dir="d" includes="sub/c.txt"/><fileset dir="d/sub" includes="c.txt"/></path>
    <echo>${toString:two}</echo>
    <show><path refid="two"/></show>
    <resourcecount refid="two"/>
    <resourcecount><union><fileset dir="d" includes="sub/c.txt"/><fileset dir="d/sub" includes="c.txt"/></union></resourcecount>
  </target>
  <target name="intersect">
    <show><sort><intersect><resources><string value="c"/><string value="a"/><string value="b"/><string value="c"/></resources><resources><string value="b"/><string value="c"/><string value="d"/></resources></intersect></sort></show>
  </target>
  <target name="intersect-one">
    <show><intersect><string value="a"/></intersect></show>
  </target>
  <target name="difference">
    <show><difference><resources><string value="c"/><string value="a"/><string value="b"/><string value="f"/></resources><resources><string value="b"/><string value="c"/><string value="d"/></resources><resources><string value="c"/><string value="e"/></resources></difference></show>
  </target>
  <target name="difference-repeats">
    <show><difference><resources><string value="a"/><string value="a"/><string value="b"/></resources><resources><string value="c"/></resources></difference></show>
  </target>
  <target name="difference-none">
    <show><difference/></show>
  </target>
  <target name="slices">
    <resources id="abc"><string value="a"/><string value="b"/><string value="c"/></resources>
    <show><first><resources refid="abc"/></first></show>
    <show><first count="0"><resources refid="abc"/></first></show>
    <show><first count="2" cache="false"><resources refid="abc"/></first></show>
    <show><first count="5"><resources refid="abc"/></first></show>
    <show><last><resources refid="abc"/></last></show>
    <show><last count="0"><resources refid="abc"/></last></show>
    <show><last count="2" cache="false"><resources refid="abc"/></last></show>
    <show><last count="5"><resources refid="abc"/></last></show>
    <show><allbutfirst><resources refid="abc"/></allbutfirst></show>
    <show><allbutfirst count="0"><resources refid="abc"/></allbutfirst></show>
    <show><allbutfirst count="2" cache="false"><resources refid="abc"/></allbutfirst></show>
    <show><allbutfirst count="5"><resources refid="abc"/></allbutfirst></show>
    <show><allbutlast><resources refid="abc"/></allbutlast></show>
    <show><allbutlast count="0"><resources refid="abc"/></allbutlast></show>
    <show><allbutlast count="2" cache="false"><resources refid="abc"/></allbutlast></show>
    <show><allbutlast count="5"><resources refid="abc"/></allbutlast></show>
  </target>
  <target name="slice-negative">
    <show><first count="-1"><string value="a"/></first></show>
  </target>
  <target name="slice-empty">
    <show><last/></show>
  </target>
  <target name="slice-two">
    <show><first><string value="a"/><string value="b"/></first></show>
  </target>
  <target name="restrict-empty">
    <show><restrict/></show>
  </target>
  <target name="restrict-two">
    <show><restrict><string value="a"/><string value="b"/></restrict></show>
  </target>
  <target name="sort-empty">
    <show><sort/></show>
  </target>
  <target name="sort-two">
    <show><sort><string value="b"/><string value="a"/></sort></show>
  </target>
  <target name="cache">
    <mkdir dir="cache"/>
    <touch file="cache/1"/>
    <fileset id="c" dir="cache"/>
    <resources id="c-resources0"><fileset refid="c"/></resources>
    <resources id="c-resources1" cache="true"><fileset refid="c"/></resources>
    <resources id="c-resources2" cache="false"><fileset refid="c"/></resources>
    <union id="c-union0"><fileset refid="c"/></union>
    <union id="c-union1" cache="true"><fileset refid="c"/></union>
    <union id="c-union2" cache="false"><fileset refid="c"/></union>
    <restrict id="c-restrict0"><fileset refid="c"/></restrict>
    <restrict id="c-restrict1" cache="true"><fileset refid="c"/></restrict>
    <restrict id="c-restrict2" cache="false"><fileset refid="c"/></restrict>
    <sort id="c-sort0"><fileset refid="c"/></sort>
    <sort id="c-sort1" cache="true"><fileset refid="c"/></sort>
    <sort id="c-sort2" cache="false"><fileset refid="c"/></sort>
    <last id="c-last0"><fileset refid="c"/></last>
    <last id="c-last1" cache="true"><fileset refid="c"/></last>
    <last id="c-last2" cache="false"><fileset refid="c"/></last>
    <mappedresources id="c-mappedresources0"><fileset refid="c"/></mappedresources>
    <mappedresources id="c-mappedresources1" cache="true"><fileset refid="c"/></mappedresources>
    <mappedresources id="c-mappedresources2" cache="false"><fileset refid="c"/></mappedresources>
    <path id="c-path0"><fileset refid="c"/></path>
    <path id="c-path1" cache="true"><fileset refid="c"/></path>
    <path id="c-path2" cache="false"><fileset refid="c"/></path>
    <echo>resources: ${toString:c-resources0} ${toString:c-resources1} ${toString:c-resources2}</echo>
    <echo>union: ${toString:c-union0} ${toString:c-union1} ${toString:c-union2}</echo>
    <echo>restrict: ${toString:c-restrict0} ${toString:c-restrict1} ${toString:c-restrict2}</echo>
    <echo>sort: ${toString:c-sort0} ${toString:c-sort1} ${toString:c-sort2}</echo>
    <echo>last: ${toString:c-last0} ${toString:c-last1} ${toString:c-last2}</echo>
    <echo>mappedresources: ${toString:c-mappedresources0} ${toString:c-mappedresources1} ${toString:c-mappedresources2}</echo>
    <echo>path: ${toString:c-path0} ${toString:c-path1} ${toString:c-path2}</echo>
    <touch file="cache/2"/>
    <echo>resources: ${toString:c-resources0} ${toString:c-resources1} ${toString:c-resources2}</echo>
    <echo>union: ${toString:c-union0} ${toString:c-union1} ${toString:c-union2}</echo>
    <echo>restrict: ${toString:c-restrict0} ${toString:c-restrict1} ${toString:c-restrict2}</echo>
    <echo>sort: ${toString:c-sort0} ${toString:c-sort1} ${toString:c-sort2}</echo>
    <echo>last: ${toString:c-last0} ${toString:c-last1} ${toString:c-last2}</echo>
    <echo>mappedresources: ${toString:c-mappedresources0} ${toString:c-mappedresources1} ${toString:c-mappedresources2}</echo>
    <echo>path: ${toString:c-path0} ${toString:c-path1} ${toString:c-path2}</echo>
    <delete dir="cache"/>
  </target>
  <target name="refid-any">
    <fileset id="fs" dir="d" includes="a.txt"/>
    <resources id="rs" refid="fs"/>
    <echo>${toString:rs}</echo>
    <show><resources refid="fs"/></show>
  </target>
  <target name="refid-union">
    <show><union refid="fs"/></show>
  </target>
  <target name="refid-restrict">
    <show><restrict refid="fs"/></show>
  </target>
  <target name="refid-first">
    <show><first refid="fs"/></show>
  </target>
  <target name="refid-sort">
    <show><sort refid="fs"/></show>
  </target>
  <target name="refid-mapped">
    <show><mappedresources refid="fs"/></show>
  </target>
  <target name="refid-resource">
    <show><resource refid="fs"/></show>
  </target>
  <target name="refid-not-collection">
    <patternset id="ps"/>
    <show><resources refid="ps"/></show>
  </target>
  <target name="refid-circular">
    <union id="loop"><resources refid="loop"/></union>
    <echo>${toString:loop}</echo>
  </target>
  <target name="mapped">
    <show><mappedresources><fileset dir="d" includes="*.txt"/></mappedresources></show>
    <show><mappedresources><fileset dir="d" includes="*.txt"/><mapper><globmapper from="*" to="1*"/><globmapper from="*" to="2*"/></mapper></mappedresources></show>
    <show><mappedresources enablemultiplemappings="true"><fileset dir="d" includes="*.txt"/><mapper><globmapper from="*" to="1*"/><globmapper from="*" to="2*"/></mapper></mappedresources></show>
  </target>
  <target name="mapped-unmatched">
    <mappedresources id="mu"><fileset dir="d"/><globmapper from="*.java" to="*.x"/></mappedresources>
    <copy todir="out/mapped-unmatched"><resources refid="mu"/></copy>
  </target>
  <target name="mapped-empty">
    <show><mappedresources/></show>
  </target>
  <target name="mapped-two">
    <show><mappedresources><string value="a"/><string value="b"/></mappedresources></show>
  </target>
  <target name="mapped-in-path">
    <show><path><mappedresources><file file="d/a.txt"/></mappedresources></path></show>
  </target>
  <target name="string-in-path">
    <show><path><string value="a"/></path></show>
  </target>
  <target name="string">
    <show><string>a ${name} $${name}</string><string value="$${name}"/><string/><string value=""/></show>
    <length><string value="é"/></length>
    <loadresource property="bytes" encoding="ISO-8859-1"><string value="é" encoding="UTF-8"/></loadresource>
    <echo>${bytes}</echo>
  </target>
  <target name="string-twice">
    <show><string value="a">b</string></show>
  </target>
  <target name="string-write">
    <string id="w"/>
    <echo output="${ant.refid:w}">one $${name}</echo>
    <echo>${toString:w}</echo>
    <echo output="${ant.refid:w}">two</echo>
  </target>
  <target name="resource">
    <show><resource/><resource name="n"/></show>
    <length mode="each"><resource name="a" size="7"/><resource name="b" exists="false" size="7"/></length>
  </target>
  <target name="file">
    <show><file file="d/a.txt"/></show>
    <show><mappedresources><resources><file file="d/sub/c.txt"/><file file="d/sub/c.txt" basedir="d"/><file file="list.txt" basedir="d"/><file file="d" basedir="d"/></resources></mappedresources></show>
  </target>
  <target name="propertyresource">
    <show><propertyresource name="name"/><propertyresource name="unset"/></show>
    <length><propertyresource name="name"/></length>
    <propertyresource id="pw" name="written"/>
    <echo output="${ant.refid:pw}">text&#10;</echo>
    <echo>[${written}]</echo>
    <echo output="${ant.refid:pw}">again</echo>
  </target>
  <target name="tokens">
    <show><tokens><fileset dir="d" includes="a.txt,B.java"/></tokens></show>
    <show><tokens><string value="a b "/><stringtokenizer/></tokens></show>
    <show><tokens encoding="ISO-8859-1"><file file="latin.txt"/><filetokenizer/></tokens></show>
    <show><tokens><resources><string value="a,b"/><string value="c,,d"/></resources><stringtokenizer delims="," delimsaretokens="true"/></tokens></show>
    <show><tokens><file file="d/a.txt"/><linetokenizer includedelims="true"/></tokens></show>
    <show><tokens><resources/></tokens></show>
  </target>
  <target name="tokens-missing">
    <show><tokens><resources><file file="nowhere"/><string value="a"/></resources></tokens></show>
  </target>
  <target name="tokens-two">
    <show><tokens><string value="a"/><linetokenizer/><filetokenizer/></tokens></show>
  </target>
  <target name="resourcelist">
    <show><resourcelist><file file="list.txt"/></resourcelist></show>
    <show><resourcelist preserveduplicates="true" basedir="cp"><file file="list.txt"/></resourcelist></show>
    <show><resourcelist encoding="ISO-8859-1"><file file="latin.txt"/><filterchain><prefixlines prefix="p/"/></filterchain></resourcelist></show>
    <show><mappedresources><resourcelist basedir="d"><string value="sub/c.txt"/></resourcelist></mappedresources></show>
    <show><mappedresources><resourcelist><string value="sub/c.txt"/></resourcelist></mappedresources></show>
  </target>
  <target name="resourcelist-objects">
    <string id="obj" value="text"/>
    <show><resourcelist><string value="$${ant.refid:obj}"/><string value="file:/no/such"/></resourcelist></show>
  </target>
  <target name="resourcelist-missing">
    <show><resourcelist><file file="nowhere"/></resourcelist></show>
  </target>
  <target name="files">
    <show><files includes="${basedir}/d/**/*.txt" excludes="**/deep/**"/></show>
    <show><files><include name="${basedir}/d/sub/"/></files></show>
    <show><files casesensitive="false" includes="${basedir}/d/b.JAVA"/></show>
    <show><files/></show>
    <show><files includes="d/*"/></show>
    <show><files includes="${basedir}/d/"><size value="0"/><type type="file"/></files></show>
    <files id="fl" includes="${basedir}/d/*.*"/>
    <echo>${toString:fl}</echo>
    <show><mappedresources><files refid="fl"/></mappedresources></show>
    <show><files includes="${basedir}/d/"><filename name="**/d/a.txt"/></files></show>
  </target>
  <target name="multiroot">
    <show><multirootfileset basedirs="d/sub,cp"><basedir file="cp2"/></multirootfileset></show>
    <show><multirootfileset basedirs="d" type="dir"/></show>
    <multirootfileset id="mr" basedirs="d/sub,cp,cp" type="both" excludes="**/e.txt" cache="false"/>
    <echo>${toString:mr}</echo>
    <show><mappedresources><multirootfileset refid="mr"/></mappedresources></show>
    <show><multirootfileset basedirs="nowhere,cp" erroronmissingdir="false"/></show>
    <show><multirootfileset/></show>
  </target>
  <target name="multiroot-missing">
    <show><multirootfileset basedirs="nowhere"/></show>
  </target>
  <target name="multiroot-dir">
    <show><multirootfileset dir="d"/></show>
  </target>
  <target name="multiroot-file">
    <show><multirootfileset file="d/a.txt"/></show>
  </target>
  <target name="javaresource">
    <path id="jp" path="nowhere:lib.jar:cp"/>
    <concat><javaresource name="r.txt" classpath="cp2:cp"/></concat>
    <concat><javaresource name="r.txt" classpathref="jp" parentFirst="false"/></concat>
    <concat><javaresource name="p/q.txt"><classpath location="lib.jar"/></javaresource></concat>
    <show><restrict><resources><javaresource name="r.txt" classpath="cp"/><javaresource name="/r.txt" classpath="cp"/><javaresource name="p/q.txt" classpath="cp"/><javaresource name="/p/q.txt" classpath="lib.jar"/><javaresource name="p" classpath="lib.jar"/><javaresource name="sub" classpath="d"/><javaresource name="../list.txt" classpath="d"/></resources><exists/></restrict></show>
    <length><javaresource name="r.txt" classpath="cp"/></length>
  </target>
  <target name="javaresource-loader">
    <concat><javaresource name="r.txt" classpath="cp2" loaderRef="loader"/></concat>
    <concat><javaresource name="r.txt" loaderRef="loader"/></concat>
  </target>
  <target name="filelist">
    <filelist id="fli" dir="d" files="a.txt, x&#10;../y"><file name="with space"/></filelist>
    <show><filelist refid="fli"/></show>
    <show><mappedresources><filelist refid="fli"/></mappedresources></show>
    <show><filelist files="a"/></show>
  </target>
  <target name="path">
    <path id="pa" path="a:b;a" location="c"><pathelement path="d\e"/><dirset dir="d" includes="sub"/><path location="b"/></path>
    <echo>${toString:pa}</echo>
    <show><mappedresources><path refid="pa"/></mappedresources></show>
    <show><path path=""/></show>
    <show><path path="a::b: c"/></show>
  </target>
  <target name="path-refid-fileset">
    <show><path refid="fs"/></show>
  </target>
  <target name="patterns">
    <fileset id="set" dir="d"><include name="sub\"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><include name="**.txt"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><include name="/a.txt"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><include name="./a.txt"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><include name="sub//c.txt"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><include name="sub/../a.txt"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><include name="../list.txt"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><include name=""/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><include name="a.txt" if="unset"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><include name="a.txt/**"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><exclude name="sub"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><include name=" a.txt "/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><includesfile name="bom.txt"/></fileset>
    <echo>[${toString:set}]</echo>
    <dirset id="set" dir="d"><include name="*"/></dirset>
    <echo>[${toString:set}]</echo>
    <dirset id="set" dir="d"><exclude name="sub/*"/></dirset>
    <echo>[${toString:set}]</echo>
    <dirset id="set" dir="d"><include name="."/></dirset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><include name="${basedir}/d/a.txt"/></fileset>
    <echo>[${toString:set}]</echo>
  </target>
  <target name="switched-off">
    <fileset id="set" dir="d"><patternset><include name="a.txt" if="unset"/></patternset></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><include name="a.txt" if="unset"/><patternset includes="empty"/></fileset>
    <echo>[${toString:set}]</echo>
    <patternset id="off"><include name="a.txt" if="unset"/></patternset>
    <fileset id="set" dir="d"><patternset refid="off"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><includesfile name="d/empty"/></fileset>
    <echo>[${toString:set}]</echo>
    <show><fileset dir="d" includes=""/></show>
    <show><fileset dir="d" includes=" "/></show>
    <show><zipfileset src="lib.jar"><include name="a" if="unset"/></zipfileset></show>
  </target>
  <target name="odd-slashes">
    <fileset id="set" dir="d"><include name="sub//*.txt"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><exclude name="sub//c.txt"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><include name="a.txt/"/><include name="*.java"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><include name="*.txt/**"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><exclude name="a.txt/"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><include name="sub//"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><exclude name="sub/**"/><include name="sub/c.txt"/></fileset>
    <echo>[${toString:set}]</echo>
    <show><fileset dir="d" casesensitive="no" includes="SUB/C.txt,sub/DEEP/*"/></show>
  </target>
  <target name="invert">
    <patternset id="inv"><invert includes="*.txt" excludes="*.*"/></patternset>
    <fileset id="set" dir="d"><patternset refid="inv"/></fileset>
    <echo>[${toString:set}]</echo>
    <echo>${toString:inv}</echo>
  </target>
  <target name="include-without-name">
    <fileset id="set" dir="d"><include/></fileset>
    <echo>[${toString:set}]</echo>
  </target>
  <target name="fileset-file">
    <show><fileset file="d/a.txt"/></show>
    <show><fileset file="d/nowhere"/></show>
    <show><fileset file="d/*.txt"/></show>
    <show><fileset file="d/a.txt" includes="empty"/></show>
  </target>
  <target name="defaultexcludes">
    <defaultexcludes add="**/*.txt"/>
    <fileset id="set" dir="d"></fileset>
    <echo>[${toString:set}]</echo>
    <defaultexcludes remove="**/*.txt"/>
    <fileset id="set" dir="d"></fileset>
    <echo>[${toString:set}]</echo>
    <defaultexcludes add="**/sub/"/>
    <fileset id="set" dir="d"></fileset>
    <echo>[${toString:set}]</echo>
    <defaultexcludes default="true" add="x" remove="**/*~" echo="true"/>
    <defaultexcludes default="true"/>
  </target>
  <target name="defaultexcludes-empty">
    <defaultexcludes/>
  </target>
</project>
