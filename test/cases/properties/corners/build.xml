<project name="corners">
  <property name="named" value="its value" id="property"/>
  <patternset id="patterns"/>
  <zipfileset id="zipset" dir="."/>
  <mapper id="mapper" type="flatten"/>
  <macrodef name="macro"><sequential/></macrodef>
  <target name="references">
    <property name="references.1" refid="property"/>
    <echo>1 [${references.1}]</echo>
    <echo id="task">${toString:property}</echo>
    <pathconvert property="ignored"><path id="inner" location="a"/></pathconvert>
    <path id="alias" refid="inner"/>
    <condition property="references.2" else="false"><isreference refid="task" type="echo"/></condition>
    <echo>2 ${references.2}</echo>
    <condition property="references.3" else="false"><isreference refid="property" type="property"/></condition>
    <echo>3 ${references.3}</echo>
    <condition property="references.4" else="false"><isreference refid="zipset" type="fileset"/></condition>
    <echo>4 ${references.4}</echo>
    <condition property="references.5" else="false"><isreference refid="patterns" type="patternset"/></condition>
    <echo>5 ${references.5}</echo>
    <condition property="references.6" else="false"><isreference refid="mapper" type="mapper"/></condition>
    <echo>6 ${references.6}</echo>
    <condition property="references.7" else="false"><isreference refid="alias" type="path"/></condition>
    <echo>7 ${references.7}</echo>
    <condition property="references.8" else="false"><typefound name="macro"/></condition>
    <echo>8 ${references.8}</echo>
    <condition property="references.9" else="false"><typefound name="selector"/></condition>
    <echo>9 ${references.9}</echo>
    <condition property="references.10" else="false"><typefound name="os" uri="antlib:org.apache.tools.ant.types.conditions"/></condition>
    <echo>10 ${references.10}</echo>
    <condition property="references.11" else="false"><c:and xmlns:c="antlib:org.apache.tools.ant.types.conditions"><c:isset property="named"/></c:and></condition>
    <echo>11 ${references.11}</echo>
    <condition property="references.12" else="false"><isSet property="named"/></condition>
    <echo>12 ${references.12}</echo>
    <condition property="references.13" else="false"><isTrue value="true"/></condition>
    <echo>13 ${references.13}</echo>
  </target>
  <target name="elsewhere">
    <ant antfile="sub/inner.xml" dir="sub" inheritAll="false"/>
  </target>
  <target name="later-wins">
    <property name="later-wins.1" location="a" value="b"/>
    <echo>1 [${later-wins.1}]</echo>
    <property name="later-wins.2" value="b" location="a"/>
    <echo>2 [${later-wins.2}]</echo>
    <property name="later-wins.3" value="">  </property>
    <echo>3 [${later-wins.3}]</echo>
    <property name="later-wins.4">  </property>
    <echo>4 [${later-wins.4}]</echo>
    <length file="build.xml" resource="sub/inner.xml" mode="each"/>
  </target>
  <target name="locals">
    <local name="l"/>
    <available property="l" file="build.xml" value="one"/>
    <available property="l" file="build.xml" value="two"/>
    <echo>${l}</echo>
    <echoproperties regex="^l$"/>
  </target>
  <target name="mappers">
    <pathconvert property="mappers.1" pathsep=","><string value="a"/><compositemapper><globmapper from="*" to="*1"/><globmapper from="*" to="*2"/></compositemapper></pathconvert>
    <echo>1 [${mappers.1}]</echo>
    <pathconvert property="mappers.2" pathsep=","><string value="a"/><string value=""/><string value="b"/></pathconvert>
    <echo>2 [${mappers.2}]</echo>
    <pathconvert property="mappers.3" pathsep="," preserveduplicates="true"><path path="a:b:a"/></pathconvert>
    <echo>3 [${mappers.3}]</echo>
    <pathconvert property="mappers.4" targetos="unix"><string value="a\b"/><map from="" to="x"/></pathconvert>
    <echo>4 [${mappers.4}]</echo>
  </target>
  <target name="fixed-time">
    <property name="ant.tstamp.now" value="86400"/>
    <propertyfile file="fixed-time.properties"><entry key="epoch" type="date" value="now" pattern="G"/></propertyfile>
    <tstamp prefix=""><format property="e" pattern=""/></tstamp>
    <echo>${.DSTAMP} [${.e}]</echo>
  </target>
  <target name="labels">
    <touch file="labels" millis="4100000000000"/>
    <condition property="labels.1"><length file="none" length="0"/></condition>
    <condition property="labels.2"><uptodate targetfile="build.xml"><srcfiles file="labels"/></uptodate></condition>
    <uptodate property="labels.3" targetfile="build.xml"><srcfiles file="labels"/></uptodate>
    <delete file="labels"/>
  </target>
  <target name="folder-property"><property file="sub"/></target>
  <target name="unknown-count"><resourcecount refid="none"/></target>
  <target name="unknown-convert"><pathconvert refid="none"/></target>
  <target name="unknown-classpath"><available property="a" classname="a" classpathref="none"/></target>
  <target name="other-classpath"><available property="a" classname="a" classpathref="patterns"/></target>
  <target name="bad-escape"><echo file="bad-escape.properties">a=\u12</echo><property file="bad-escape.properties"/></target>
  <target name="bad-count"><condition property="p"><resourcecount count="x"><path/></resourcecount></condition></target>
</project>
