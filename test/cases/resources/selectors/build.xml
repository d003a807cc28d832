<project>
  <macrodef name="show">
    <element name="members" implicit="true"/>
    <sequential>
      <restrict id="shown"><resources><members/></resources></restrict>
      <echo>[${toString:shown}]</echo>
    </sequential>
  </macrodef>
  <mkdir dir="out"/>
  <target name="contains">
    <fileset id="set" dir="d"><contains text="Hello"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><contains text="HELLO" casesensitive="no"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><contains text="loW or" ignorewhitespace="yes"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><contains text="World&#10;second"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><contains text="Worldsecond" ignorewhitespace="yes"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><contains text=""/></fileset>
    <echo>[${toString:set}]</echo>
    <dirset id="set" dir="d"><contains text="none"/></dirset>
    <echo>[${toString:set}]</echo>
    <show><fileset dir="enc"><contains text="é" encoding="ISO-8859-1"/></fileset></show>
  </target>
  <target name="contains-absent">
    <fileset id="set" dir="d"><contains/></fileset>
    <echo>[${toString:set}]</echo>
  </target>
  <target name="containsregexp">
    <fileset id="set" dir="d"><containsregexp expression="^sec"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><containsregexp expression="^hello" casesensitive="no"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><containsregexp expression="World.sec" singleline="true" multiline="true"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><containsregexp expression="^$"/></fileset>
    <echo>[${toString:set}]</echo>
    <dirset id="set" dir="d"><containsregexp expression="none"/></dirset>
    <echo>[${toString:set}]</echo>
  </target>
  <target name="containsregexp-absent">
    <fileset id="set" dir="d"><containsregexp/></fileset>
    <echo>[${toString:set}]</echo>
  </target>
  <target name="date">
    <fileset id="set" dir="d"><date millis="1600000001000"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><date millis="1600000001900"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><date millis="1600000001900" granularity="0"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><date millis="1600000001500" when="after"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><date datetime="01/01/2001 12:00 AM" when="before"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><date datetime="2001" pattern="yyyy" when="after"/></fileset>
    <echo>[${toString:set}]</echo>
    <dirset id="set" dir="d"><date millis="0"/></dirset>
    <echo>[${toString:set}]</echo>
    <dirset id="set" dir="d"><date millis="0" checkdirs="true"/></dirset>
    <echo>[${toString:set}]</echo>
  </target>
  <target name="date-absent">
    <fileset id="set" dir="d"><date/></fileset>
    <echo>[${toString:set}]</echo>
  </target>
  <target name="date-unreadable">
    <fileset id="set" dir="d"><date datetime="soon"/></fileset>
    <echo>[${toString:set}]</echo>
  </target>
  <target name="date-unreadable-pattern">
    <fileset id="set" dir="d"><date datetime="soon" pattern="yyyy"/></fileset>
    <echo>[${toString:set}]</echo>
  </target>
  <target name="date-early">
    <fileset id="set" dir="d"><date datetime="01/01/1960 12:00 AM"/></fileset>
    <echo>[${toString:set}]</echo>
  </target>
  <target name="depth">
    <fileset id="set" dir="d"><depth max="0"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><depth min="1"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><depth min="1" max="1"/></fileset>
    <echo>[${toString:set}]</echo>
    <dirset id="set" dir="d"><depth max="0"/></dirset>
    <echo>[${toString:set}]</echo>
    <dirset id="set" dir="d"><depth min="0"/></dirset>
    <echo>[${toString:set}]</echo>
    <dirset id="set" dir="d"><depth min="1"/></dirset>
    <echo>[${toString:set}]</echo>
  </target>
  <target name="depth-absent">
    <fileset id="set" dir="d"><depth/></fileset>
    <echo>[${toString:set}]</echo>
  </target>
  <target name="depth-crossed">
    <fileset id="set" dir="d"><depth min="2" max="1"/></fileset>
    <echo>[${toString:set}]</echo>
  </target>
  <target name="filename">
    <fileset id="set" dir="d"><filename name="**/*.txt"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><filename name="sub\"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><filename name="b.*" casesensitive="no" negate="yes"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><filename regex="b/.\."/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><filename regex="^b" casesensitive="no"/></fileset>
    <echo>[${toString:set}]</echo>
    <dirset id="set" dir="d"><filename name="*"/></dirset>
    <echo>[${toString:set}]</echo>
  </target>
  <target name="filename-absent">
    <fileset id="set" dir="d"><filename/></fileset>
    <echo>[${toString:set}]</echo>
  </target>
  <target name="filename-both">
    <fileset id="set" dir="d"><filename name="a" regex="b"/></fileset>
    <echo>[${toString:set}]</echo>
  </target>
  <target name="size">
    <fileset id="set" dir="d"><size value="0"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><size value="1" units="Ki"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><size value="1" units="k" when="more"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><size value="12" when="less"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><size value="1" units="MEGA" when="less"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><size value="12" when="ge"/></fileset>
    <echo>[${toString:set}]</echo>
    <dirset id="set" dir="d"><size value="1"/></dirset>
    <echo>[${toString:set}]</echo>
  </target>
  <target name="size-absent">
    <fileset id="set" dir="d"><size/></fileset>
    <echo>[${toString:set}]</echo>
  </target>
  <target name="size-units">
    <fileset id="set" dir="d"><size value="1" units="kb"/></fileset>
    <echo>[${toString:set}]</echo>
  </target>
  <target name="type">
    <fileset id="set" dir="d"><type type="file"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><type type="dir"/></fileset>
    <echo>[${toString:set}]</echo>
    <dirset id="set" dir="d"><type type="dir"/></dirset>
    <echo>[${toString:set}]</echo>
  </target>
  <target name="type-absent">
    <fileset id="set" dir="d"><type/></fileset>
    <echo>[${toString:set}]</echo>
  </target>
  <target name="present">
    <fileset id="set" dir="d"><present targetdir="t"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><present targetdir="t" present="srconly"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><present targetdir="t"><globmapper from="*.java" to="*.class"/></present></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><present targetdir="t" present="srconly"><mapper type="glob" from="*.java" to="*.x"/></present></fileset>
    <echo>[${toString:set}]</echo>
  </target>
  <target name="present-absent">
    <fileset id="set" dir="d"><present/></fileset>
    <echo>[${toString:set}]</echo>
  </target>
  <target name="present-many">
    <fileset id="set" dir="d"><present targetdir="t"><mapper><mergemapper to="a"/><mergemapper to="b"/></mapper></present></fileset>
    <echo>[${toString:set}]</echo>
  </target>
  <target name="depend">
    <fileset id="set" dir="d"><depend targetdir="t"/></fileset>
    <echo>[${toString:set}]</echo>
    <touch file="t/empty" millis="1600000000500"/>
    <fileset id="set" dir="d"><depend targetdir="t"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><depend targetdir="t" granularity="0"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><depend targetdir="t"><globmapper from="*.java" to="*.class"/></depend></fileset>
    <echo>[${toString:set}]</echo>
  </target>
  <target name="depend-absent">
    <fileset id="set" dir="d"><depend/></fileset>
    <echo>[${toString:set}]</echo>
  </target>
  <target name="depend-many">
    <fileset id="set" dir="d"><depend targetdir="t"><mapper><mergemapper to="a"/><mergemapper to="b"/></mapper></depend></fileset>
    <echo>[${toString:set}]</echo>
  </target>
  <target name="depend-two-mappers">
    <fileset id="set" dir="d"><depend targetdir="t"><identitymapper/><flattenmapper/></depend></fileset>
    <echo>[${toString:set}]</echo>
  </target>
  <target name="different">
    <fileset id="set" dir="d"><different targetdir="t"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><different targetdir="t" ignoreContents="true"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><different targetdir="t" ignoreFileTimes="false" granularity="0"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><different targetdir="t" ignoreFileTimes="false"/></fileset>
    <echo>[${toString:set}]</echo>
    <dirset id="set" dir="d"><different targetdir="d"/></dirset>
    <echo>[${toString:set}]</echo>
  </target>
  <target name="containers">
    <fileset id="set" dir="d"><and><depth max="0"/><size value="0" when="more"/></and></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><or><depth min="2"/><size value="0"/></or></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><not><depth max="0"/></not></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><none><depth min="2"/><size value="0"/></none></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><majority><depth max="0"/><filename name="**/*.txt"/></majority></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><majority allowtie="no"><depth max="0"/><filename name="**/*.txt"/></majority></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><and/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><or/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><none/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><majority/></fileset>
    <echo>[${toString:set}]</echo>
  </target>
  <target name="not-empty">
    <fileset id="set" dir="d"><not/></fileset>
    <echo>[${toString:set}]</echo>
  </target>
  <target name="not-two">
    <fileset id="set" dir="d"><not><readable/><readable/></not></fileset>
    <echo>[${toString:set}]</echo>
  </target>
  <target name="selector">
    <selector id="top"><depth max="0"/></selector>
    <fileset id="set" dir="d"><selector refid="top"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><selector if="unset"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><selector unless="unset"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><selector if="true"><selector refid="top"/></selector></fileset>
    <echo>[${toString:set}]</echo>
  </target>
  <target name="selector-two">
    <fileset id="set" dir="d"><selector><readable/><readable/></selector></fileset>
    <echo>[${toString:set}]</echo>
  </target>
  <target name="selector-other">
    <path id="p"/>
    <fileset id="set" dir="d"><selector refid="p"/></fileset>
    <echo>[${toString:set}]</echo>
  </target>
  <target name="selector-to-container">
    <fileset dir="d"><or id="or"><depth min="2"/></or></fileset>
    <fileset id="set" dir="d"><selector refid="or"/></fileset>
    <echo>[${toString:set}]</echo>
  </target>
  <target name="container-refid">
    <fileset id="set" dir="d"><or refid="or"/></fileset>
    <echo>[${toString:set}]</echo>
  </target>
  <target name="unused-fault">
    <selector id="faulty"><size/></selector>
    <echo>defined</echo>
    <fileset id="set" dir="d"><include name="none"/><selector refid="faulty"/></fileset>
    <echo>[${toString:set}]</echo>
  </target>
  <target name="access">
    <fileset id="set" dir="d"><readable/><writable/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><executable/></fileset>
    <echo>[${toString:set}]</echo>
    <dirset id="set" dir="d"><executable/></dirset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><symlink/></fileset>
    <echo>[${toString:set}]</echo>
  </target>
  <target name="owner">
    <fileset id="set" dir="d"><ownedBy owner="no-such-user"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><posixGroup group="no-such-group" followsymlinks="false"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><ownedBy owner="${user.name}"/></fileset>
    <echo>[${toString:set}]</echo>
  </target>
  <target name="owner-absent">
    <fileset id="set" dir="d"><ownedBy/></fileset>
    <echo>[${toString:set}]</echo>
  </target>
  <target name="group-absent">
    <fileset id="set" dir="d"><posixGroup/></fileset>
    <echo>[${toString:set}]</echo>
  </target>
  <target name="permissions">
    <chmod file="d/empty" perm="750"/>
    <fileset id="set" dir="d"><posixPermissions permissions="750"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><posixPermissions permissions="rwxr-x---" followsymlinks="false"/></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><executable/></fileset>
    <echo>[${toString:set}]</echo>
    <chmod file="d/empty" perm="644"/>
  </target>
  <target name="permissions-absent">
    <fileset id="set" dir="d"><posixPermissions/></fileset>
    <echo>[${toString:set}]</echo>
  </target>
  <target name="permissions-unreadable">
    <fileset id="set" dir="d"><posixPermissions permissions="rw"/></fileset>
    <echo>[${toString:set}]</echo>
  </target>
  <target name="signed">
    <show><fileset dir="jars"><signedselector/></fileset></show>
    <show><fileset dir="jars"><signedselector name="my.long key"/></fileset></show>
    <show><fileset dir="jars"><signedselector name="other"/></fileset></show>
  </target>
  <target name="custom">
    <fileset id="set" dir="d"><custom classname="org.apache.tools.ant.types.selectors.DepthSelector"><param name="max" value="0"/></custom></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><custom classname="org.apache.tools.ant.types.selectors.ContainsSelector"><param name="text" value="HELLO"/><param name="casesensitive" value="no"/></custom></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><custom classname="org.apache.tools.ant.types.selectors.FilenameSelector"><param name="name" value="*.txt"/></custom></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><custom classname="org.apache.tools.ant.types.selectors.SizeSelector"><param name="value" value="1"/><param name="units" value="Ki"/></custom></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><custom classname="org.apache.tools.ant.types.selectors.DateSelector"><param name="millis" value="0"/><param name="when" value="after"/></custom></fileset>
    <echo>[${toString:set}]</echo>
  </target>
  <target name="custom-parameter">
    <fileset id="set" dir="d"><custom classname="org.apache.tools.ant.types.selectors.DepthSelector"><param name="max" value="0"/><param name="other" value="1"/></custom></fileset>
    <echo>[${toString:set}]</echo>
  </target>
  <target name="custom-absent">
    <fileset id="set" dir="d"><custom/></fileset>
    <echo>[${toString:set}]</echo>
  </target>
  <target name="digest">
    <fileset id="set" dir="d"><modified><param name="cache.cachefile" value="out/digest.properties"/></modified></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><modified><param name="cache.cachefile" value="out/digest.properties"/></modified></fileset>
    <echo>[${toString:set}]</echo>
    <echo file="d/empty" message="x"/>
    <fileset id="set" dir="d"><modified update="false"><param name="cache.cachefile" value="out/digest.properties"/></modified></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><modified delayupdate="false"><param name="cache.cachefile" value="out/digest.properties"/></modified></fileset>
    <echo>[${toString:set}]</echo>
    <fileset id="set" dir="d"><modified><param name="cache.cachefile" value="out/digest.properties"/></modified></fileset>
    <echo>[${toString:set}]</echo>
    <truncate file="d/empty"/>
    <property file="out/digest.properties" prefix="digest"/>
    <propertyset id="cached"><propertyref prefix="digest."/></propertyset>
    <echo>${toString:cached}</echo>
    <delete file="out/digest.properties"/>
  </target>
  <target name="sha">
    <fileset id="set" dir="d"><modified algorithm="digest" cache="propertyfile" comparator="equal"><param name="cache.cachefile" value="out/sha.properties"/><param name="algorithm.algorithm" value="SHA"/></modified></fileset>
    <echo>[${toString:set}]</echo>
    <property file="out/sha.properties" prefix="sha"/>
    <propertyset id="cached"><propertyref prefix="sha."/></propertyset>
    <echo>${toString:cached}</echo>
    <delete file="out/sha.properties"/>
  </target>
  <target name="crc">
    <fileset id="set" dir="d"><modified algorithm="checksum"><param name="cache.cachefile" value="out/crc.properties"/></modified></fileset>
    <echo>[${toString:set}]</echo>
    <property file="out/crc.properties" prefix="crc"/>
    <propertyset id="cached"><propertyref prefix="crc."/></propertyset>
    <echo>${toString:cached}</echo>
    <delete file="out/crc.properties"/>
  </target>
  <target name="adler">
    <fileset id="set" dir="d"><modified><param name="cache.cachefile" value="out/adler.properties"/><param name="algorithm" value="checksum"/><param name="algorithm.algorithm" value="ADLER"/></modified></fileset>
    <echo>[${toString:set}]</echo>
    <property file="out/adler.properties" prefix="adler"/>
    <propertyset id="cached"><propertyref prefix="adler."/></propertyset>
    <echo>${toString:cached}</echo>
    <delete file="out/adler.properties"/>
  </target>
  <target name="hashvalue">
    <fileset id="set" dir="d"><modified algorithm="hashvalue"><param name="cache.cachefile" value="out/hashvalue.properties"/></modified></fileset>
    <echo>[${toString:set}]</echo>
    <property file="out/hashvalue.properties" prefix="hashvalue"/>
    <propertyset id="cached"><propertyref prefix="hashvalue."/></propertyset>
    <echo>${toString:cached}</echo>
    <delete file="out/hashvalue.properties"/>
  </target>
  <target name="lastmodified">
    <fileset id="set" dir="d"><exclude name="empty"/><modified algorithm="lastmodified"><param name="cache.cachefile" value="out/lastmodified.properties"/></modified></fileset>
    <echo>[${toString:set}]</echo>
    <property file="out/lastmodified.properties" prefix="lastmodified"/>
    <propertyset id="cached"><propertyref prefix="lastmodified."/></propertyset>
    <echo>${toString:cached}</echo>
    <delete file="out/lastmodified.properties"/>
  </target>
  <target name="modified-folders">
    <dirset id="set" dir="d"><modified update="false"/></dirset>
    <echo>[${toString:set}]</echo>
    <dirset id="set" dir="d"><modified seldirs="false"/></dirset>
    <echo>[${toString:set}]</echo>
    <delete file="cache.properties"/>
  </target>
  <target name="modified-digest-unknown">
    <fileset id="set" dir="d"><modified><param name="cache.cachefile" value="out/x.properties"/><param name="algorithm.algorithm" value="SHA-256"/></modified></fileset>
    <echo>[${toString:set}]</echo>
  </target>
  <target name="modified-parameter">
    <fileset id="set" dir="d"><modified><param name="cache.cachefile" value="out/x.properties"/><param name="other" value="1"/></modified></fileset>
    <echo>[${toString:set}]</echo>
  </target>
  <target name="modified-rule">
    <fileset id="set" dir="d"><modified comparator="rule"><param name="cache.cachefile" value="out/x.properties"/></modified></fileset>
    <echo>[${toString:set}]</echo>
  </target>
  <target name="modified-resources">
    <show><restrict><resources><file file="d/a.txt"/><string value="s"/></resources><modified><param name="cache.cachefile" value="out/modified-resources.properties"/></modified></restrict></show>
    <show><restrict><resources><file file="d/a.txt"/><string value="s"/><resource name="r"/></resources><modified selres="false"><param name="cache.cachefile" value="out/modified-resources.properties"/></modified></restrict></show>
    <delete file="out/modified-resources.properties"/>
  </target>
</project>
