<project xmlns:rsel="antlib:org.apache.tools.ant.types.resources.selectors" xmlns:rcmp="antlib:org.apache.tools.ant.types.resources.comparators">
  <macrodef name="show">
    <element name="members" implicit="true"/>
    <sequential>
      <restrict id="shown"><resources><members/></resources></restrict>
      <echo>[${toString:shown}]</echo>
    </sequential>
  </macrodef>
  <target name="late-property">
    <fileset id="s" dir="d"><include name="a.txt"/><include name="b.txt" if="late"/></fileset>
    <fileset id="unused" dir="d"><include name="a.txt"/><include name="b.txt" if="late"/></fileset>
    <echo>${toString:s}</echo>
    <property name="late" value="1"/>
    <echo>${toString:s} ${toString:unused}</echo>
    <show><fileset refid="s"/></show>
  </target>
  <target name="late-default-exclude">
    <fileset id="s" dir="d"/>
    <echo>${toString:s}</echo>
    <defaultexcludes add="**/a.txt"/>
    <echo>${toString:s}</echo>
    <defaultexcludes default="true"/>
  </target>
  <target name="late-pattern-file">
    <echo file="out/list">a.txt</echo>
    <patternset id="p" includesfile="out/list"/>
    <fileset id="s" dir="d"><patternset refid="p"/></fileset>
    <echo>${toString:s}</echo>
    <echo file="out/list">b.txt</echo>
    <echo>${toString:s}</echo>
    <fileset id="set" dir="d"><patternset refid="p"/></fileset>
    <echo>[${toString:set}]</echo>
  </target>
  <target name="late-selector">
    <fileset id="s" dir="d"><selector if="later"/></fileset>
    <echo>[${toString:s}]</echo>
    <property name="later" value="1"/>
    <echo>${toString:s}</echo>
  </target>
  <target name="late-file">
    <echo file="out/late-file/1">out/a</echo>
    <files id="f" includes="${basedir}/out/late-file/*"/>
    <resourcelist id="l"><fileset dir="out/late-file"/></resourcelist>
    <multirootfileset id="m" basedirs="out/late-file"/>
    <tokens id="t"><fileset dir="out/late-file"/></tokens>
    <echo>${toString:f} ${toString:l} ${toString:m} ${toString:t}</echo>
    <echo file="out/late-file/2">out/b</echo>
    <echo>${toString:f} ${toString:l} ${toString:m} ${toString:t}</echo>
  </target>
  <target name="zipfileset-as-fileset">
    <zipfileset id="z" dir="d" prefix="p"/>
    <show><fileset refid="z"/></show>
    <zip destfile="out/zipfileset-as-fileset.zip"><fileset refid="z"/></zip>
    <zipfileset id="entries" src="out/zipfileset-as-fileset.zip"/>
    <show><fileset refid="entries"/></show>
  </target>
  <target name="dirset-as-fileset">
    <dirset id="ds" dir="d"/>
    <show><fileset refid="ds"/></show>
  </target>
  <target name="fileset-as-dirset">
    <show><dirset refid="unused"/></show>
  </target>
  <target name="multiroot-as-fileset">
    <show><fileset refid="m"/></show>
  </target>
  <target name="resource-refids">
    <file id="one" file="d/a.txt"/>
    <show><resource refid="one"/><file refid="one"/><resources refid="one"/></show>
    <show><union><resource refid="one"/><file file="d/a.txt"/></union></show>
    <show><restrict><resource refid="one"/><instanceof type="file"/></restrict></show>
  </target>
  <target name="string-as-file">
    <string id="str" value="s"/>
    <show><file refid="str"/></show>
  </target>
  <target name="antlib-in-fileset">
    <fileset id="set" dir="d"><rsel:contains text="a"/><rsel:readable/></fileset>
    <echo>[${toString:set}]</echo>
  </target>
  <target name="restrict-in-path">
    <show><path><restrict><resources><string value="s"/><file file="d/a.txt"/></resources><name name="*.txt"/></restrict></path></show>
  </target>
  <target name="union-in-path">
    <show><path><union><fileset dir="d"/></union><first><fileset dir="d"/></first></path></show>
  </target>
  <target name="tokens-in-path">
    <show><path><tokens><string value="a"/></tokens></path></show>
  </target>
  <target name="files-above">
    <show><files includes="${basedir}/d/../d/a.txt"/></show>
    <show><files includes="${basedir}/d"/></show>
    <show><files includes="${basedir}/d/*" excludes="**/a.txt,b.txt"/></show>
    <show><files includes="${basedir}/*/sub/*,${basedir}/d/a.txt"/></show>
    <show><files includes="${basedir}/D/A.txt" casesensitive="no"/></show>
  </target>
  <target name="mapped-nothing">
    <pathconvert><mappedresources><fileset dir="d"/><globmapper from="a*" to="x*"/></mappedresources></pathconvert>
  </target>
</project>
