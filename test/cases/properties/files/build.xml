<project name="files">
  <target name="layout">
    <copy file="in/layout.properties" tofile="layout.properties"/>
    <propertyfile file="layout.properties">
      <entry key="changed" value=" é=:#!\&#10;𝄞"/>
      <entry key="twice" value="3"/>
      <entry key="gone" operation="del"/>
      <entry key="new key" value="a b"/>
      <entry key="same" default="x"/>
      <entry key="absent" operation="del"/>
    </propertyfile>
  </target>
  <target name="header">
    <propertyfile file="header.properties" comment="First&#10;second"><entry key="a" value="1"/></propertyfile>
    <echo file="header.odd.properties">a\:b=1&#10;c\ d 2&#10;\u0041=3&#10;=4&#10;e\=f:5&#10;  g=6&#10;h\&#10; i=7&#10;#j\&#10;k=8\</echo>
    <propertyfile file="header.odd.properties"><entry key="l" value="  two"/><entry key="g" operation="del"/><entry key="g" value="9"/></propertyfile>
    <propertyfile file="header.same.properties" comment="Same"><entry key="a" value="1"/></propertyfile>
    <propertyfile file="header.same.properties" comment="Same"><entry key="b" value="1"/></propertyfile>
    <propertyfile file="header.other.properties" comment="One"><entry key="a" value="1"/></propertyfile>
    <propertyfile file="header.other.properties" comment="Two"><entry key="b" value="1"/></propertyfile>
    <propertyfile file="header.none.properties"/>
    <propertyfile file="header.none.properties"/>
  </target>
  <target name="endings">
    <echo file="endings.properties">a=1&#13;&#10;#c&#13;&#10;b=2\&#13;&#10; 3&#13;&#10;c=4</echo>
    <propertyfile file="endings.properties" comment="c"><entry key="d" value="5"/></propertyfile>
    <replaceregexp file="endings.properties" match="\r" replace="[CR]" flags="g"/>
  </target>
  <target name="jdk">
    <copy file="in/layout.properties" tofile="jdk.properties"/>
    <propertyfile file="jdk.properties" jdkproperties="true" comment="c"><entry key="zebra" value="1"/></propertyfile>
  </target>
  <target name="numbers">
    <echo file="numbers.properties">a=1&#10;b=0013&#10;c=1,234.5&#10;d=x&#10;e=7 cats&#10;f=2147483647&#10;g=999&#10;k=5&#10;l=5</echo>
    <propertyfile file="numbers.properties">
      <entry key="a" type="int" operation="+" default="0"/>
      <entry key="b" type="int" operation="-" value="20" pattern="0000"/>
      <entry key="c" type="int" operation="+" value="1000" pattern="#,##0.00"/>
      <entry key="d" type="int" operation="+" value="y"/>
      <entry key="e" type="int" operation="+" default="3"/>
      <entry key="f" type="int" operation="+" default="0"/>
      <entry key="g" type="int" operation="+" default="0"/>
      <entry key="h" type="int" value="12345"/>
      <entry key="i" type="int" value="4" default="9"/>
      <entry key="j" type="int" operation="+" default="v5" pattern="'v'0"/>
      <entry key="k" type="int" value="4" default="9"/>
      <entry key="l" type="int" default="9"/>
      <entry key="m" type="int" operation="-" default="0"/>
    </propertyfile>
  </target>
  <target name="texts">
    <echo file="texts.properties">a=x&#10;b=x</echo>
    <propertyfile file="texts.properties">
      <entry key="a" operation="+" value="y"/>
      <entry key="b" operation="+" default="z"/>
      <entry key="c" operation="+" default="z" value="."/>
      <entry key="d" operation="+" value="."/>
      <entry key="e" default="z" value="."/>
    </propertyfile>
  </target>
  <target name="dates">
    <echo file="dates.properties">a=2020/01/31 10:00&#10;b=060</echo>
    <propertyfile file="dates.properties">
      <entry key="a" type="date" operation="+" value="1" unit="month"/>
      <entry key="b" type="date" operation="-" value="61" pattern="DDD"/>
      <entry key="c" type="date" value="2020/13/01 25:00"/>
      <entry key="d" type="date" default="2020/01/01 00:00" operation="-" value="90" unit="minute"/>
      <entry key="e" type="date" value="now" pattern="G"/>
      <entry key="f" type="date" value="nonsense" pattern="G"/>
    </propertyfile>
  </target>
  <target name="buildnumber">
    <buildnumber file="buildnumber.new"/>
    <echo file="buildnumber.old">#note&#10;other=x&#10;build.number= 41 </echo>
    <buildnumber file="buildnumber.old"/>
    <echo>${build.number}</echo>
    <buildnumber/>
  </target>
  <target name="echoproperties">
    <property name="show.b" value="é:&lt;&amp;&quot;'&#10;x"/>
    <property name="show.a" value="1"/>
    <property name="shown" value=""/>
    <echoproperties prefix="show."/>
    <echoproperties regex="^show[n]"/>
    <echoproperties prefix="show." format="xml"/>
    <echoproperties prefix="nothing" format="xml"/>
    <echoproperties prefix="show.a"><propertyset><propertyref name="shown"/><globmapper from="*" to="x.*"/></propertyset></echoproperties>
    <echoproperties prefix="show" destfile="echoproperties.txt"/>
    <echoproperties prefix="show" destfile="echoproperties.xml" format="xml"/>
    <echoproperties srcfile="in/layout.properties"/>
    <echoproperties srcfile="in/layout.properties" prefix="show.a"/>
    <echoproperties srcfile="none" failonerror="false"/>
    <echoproperties srcfile="in" failonerror="false"/>
    <echoproperties destfile="in" failonerror="false"/>
    <echoproperties destfile="none/a" failonerror="false"/>
  </target>
  <target name="loading">
    <property file="in/entries.xml" prefix="xml"/>
    <property resource="layout.properties" classpath="in" prefix="resource"/>
    <property resource="entries.xml" prefix="nested"><classpath location="in"/></property>
    <property resource="none"/>
    <makeurl property="url" file="in/layout.properties"/>
    <property url="${url}" prefix="url"/>
    <property runtime="rt"/>
    <condition property="loading.1" else="false"><and><isset property="rt.availableProcessors"/><isset property="rt.freeMemory"/><isset property="rt.maxMemory"/><isset property="rt.totalMemory"/></and></condition>
    <echo>1 ${loading.1}</echo>
    <echoproperties regex="^(xml|nested)\.|^(resource|url)\.same"/>
  </target>
  <target name="prefixes">
    <echo file="prefixes.properties">a=1&#10;p.c=2&#10;q.c=2&#10;bare=$${a}&#10;full=$${p.a} $${q.a}&#10;inner=$${c}&#10;outer=$${shown}.</echo>
    <property file="prefixes.properties" prefix="p"/>
    <property file="prefixes.properties" prefix="q" prefixValues="true"/>
    <echoproperties regex="^[pq]\."/>
  </target>
  <target name="indented">
    <echo file="indented.properties">a=1&#10;  b = 2&#10;</echo>
    <propertyfile file="indented.properties"/>
  </target>
  <target name="no-file"><propertyfile/></target>
  <target name="no-folder"><propertyfile file="none/a.properties"/></target>
  <target name="no-key"><propertyfile file="no-key.properties"><entry value="1"/></propertyfile></target>
  <target name="no-value"><propertyfile file="no-value.properties"><entry key="a"/></propertyfile></target>
  <target name="minus-text"><propertyfile file="minus-text.properties"><entry key="a" value="1" operation="-"/></propertyfile></target>
  <target name="pattern-text"><propertyfile file="pattern-text.properties"><entry key="a" value="1" pattern="0"/></propertyfile></target>
  <target name="date-offset"><propertyfile file="date-offset.properties"><entry key="a" type="date" value="x" operation="+"/></propertyfile></target>
  <target name="number-folder"><buildnumber file="in"/></target>
  <target name="number-parent"><buildnumber file="none/number"/></target>
  <target name="number-text"><echo file="number-text">build.number=x</echo><buildnumber file="number-text"/></target>
  <target name="echo-both"><echoproperties prefix="a" regex="b"/></target>
  <target name="echo-folder"><echoproperties destfile="in"/></target>
  <target name="bad-url"><property url="nonsense"/></target>
  <target name="missing-url"><property url="file:none"/></target>
  <target name="bad-xml"><property file="build.xml"/></target>
</project>
