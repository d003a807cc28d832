<?xml version="1.0"?>
<!DOCTYPE project [
  <!ENTITY common SYSTEM "file:./parts/common.xml">
  <!ENTITY % names SYSTEM "parts/names.ent">
  %names;
  <!ENTITY nested "&who; &amp; &#38;#60;co&#62;">
  <!ENTITY task "<echo>from &who;</echo>">
]>
<project name="entities" default="all">
  &common;
  <target name="all" depends="shared">
    <echo message="&nested;: a
b&#10;c	d">|<![CDATA[ <&who;> ]]><!-- gone -->&#x41;</echo>
    &task;
    <antcall target="fails"/>
  </target>
</project>
