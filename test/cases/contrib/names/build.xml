<project xmlns:ac="antlib:net.sf.antcontrib" xmlns:my="urn:mine">
  <property name="jar" value="/usr/share/java/ant-contrib.jar"/>
  <target name="undefined"><var name="a" value="1"/></target>
  <target name="class">
    <taskdef name="set" classname="net.sf.antcontrib.property.Variable" classpath="${jar}"/>
    <set name="a" value="1"/>
    <echo>${a}</echo>
  </target>
  <target name="namespace">
    <typedef uri="antlib:net.sf.antcontrib" classpath="${jar}"/>
    <ac:if><ac:isset property="jar"/><ac:then><echo>set</echo></ac:then></ac:if>
    <ac:for param="i" list="a"><ac:sequential><echo>@{i}</echo></ac:sequential></ac:for>
  </target>
  <target name="uri">
    <taskdef uri="urn:mine" resource="net/sf/antcontrib/antcontrib.properties" classpath="${jar}"/>
    <my:if><isset property="jar"/><then><echo>set</echo></then></my:if>
  </target>
  <target name="twice">
    <taskdef resource="net/sf/antcontrib/antcontrib.properties" classpath="${jar}"/>
    <taskdef resource="net/sf/antcontrib/antcontrib.properties" classpath="${jar}"/>
    <var name="a" value="2"/>
    <echo>${a}</echo>
  </target>
</project>
