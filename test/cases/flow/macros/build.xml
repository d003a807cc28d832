<project name="macros" xmlns:if="ant:if" xmlns:unless="ant:unless" xmlns:m="urn:m">
  <property name="p" value="P"/>
  <macrodef name="show">
    <attribute name="One"/>
    <attribute name="two" default="@{one}-${p}"/>
    <attribute name="raw" default="none" doubleexpanding="false"/>
    <sequential><echo>@{ONE} @{two} @{raw} @{Other} @@{one} @@@{one} a@b @ @@ @{Open</echo></sequential>
  </macrodef>
  <macrodef name="wrap">
    <attribute name="v" default="V"/>
    <element name="First"/>
    <element name="second" optional="true"/>
    <sequential><first/><echo>mid<second/></echo></sequential>
  </macrodef>
  <macrodef name="twice"><element name="body" implicit="true"/><sequential><body/><body/></sequential></macrodef>
  <macrodef name="say"><text name="t" trim="true"/><sequential><echo>[@{t}]</echo></sequential></macrodef>
  <macrodef name="boom"><sequential>
    <fail status="3">boom</fail></sequential></macrodef>
  <macrodef name="quiet" backtrace="false"><sequential>
    <boom/></sequential></macrodef>
  <target name="attributes"><show one="1"/><show ONE="$${p}" two="@{one}" raw="$${p}" id="x" description="d"/></target>
  <target name="missing-attribute"><show/></target>
  <target name="unknown-attribute"><show one="1" Three="3"/></target>
  <target name="unknown-attributes"><show one="1" a="3" b="4"/></target>
  <target name="elements"><wrap v="x"><FIRST><echo>@{v}</echo></FIRST><second> text @{v}</second></wrap></target>
  <target name="guarded-elements"><wrap><first if:set="nope"><echo>a</echo><echo if:set="nope">b</echo></first></wrap></target>
  <target name="missing-element"><wrap/></target>
  <target name="unknown-element"><wrap><Third/></wrap></target>
  <target name="repeated-element"><wrap><first/><first/></wrap></target>
  <target name="implicit"><twice><twice><echo>x</echo></twice></twice></target>
  <target name="implicit-missing"><twice/></target>
  <target name="text"><say>  a $${p} </say><say> </say></target>
  <target name="text-missing"><say/></target>
  <target name="text-unwanted"><m:none xmlns:m="urn:m" if:set="nope"/><show one="1">hello</show></target>
  <target name="text-default">
    <macrodef name="td"><text name="t" default="@{a} d"/><attribute name="a" default="A"/><sequential><echo>[@{t}]</echo></sequential></macrodef>
    <macrodef name="to"><text name="t" optional="true"/><sequential><echo>[@{t}]</echo></sequential></macrodef>
    <td/><to/>
  </target>
  <target name="description">
    <macrodef name="d"><attribute name="description" default="none"/><attribute name="id" default="no id"/><attribute name="taskname" default="unnamed"/>
      <sequential><echo>@{description} @{id} @{taskname}</echo></sequential></macrodef>
    <d/><d description="given ${p}" id="i" taskname="t"/>
  </target>
  <target name="backtrace"><boom/></target>
  <target name="no-backtrace"><twice><quiet/></twice></target>
  <target name="namespace">
    <macrodef name="n" uri="urn:m"><element name="e"/><sequential><e/></sequential></macrodef>
    <m:n><m:e><echo>in</echo></m:e></m:n><m:n><e><echo>out</echo></e></m:n><m:n><e/>text</m:n>
  </target>
  <target name="letter-case"><macrodef name="MixedCase"><sequential><echo>ok</echo></sequential></macrodef><MixedCase/><mixedcase/></target>
  <target name="redefine">
    <macrodef name="r"><sequential><echo>1</echo></sequential></macrodef>
    <macrodef name="r"><sequential><echo>1</echo></sequential></macrodef>
    <macrodef name="r"><sequential><echo>2</echo></sequential></macrodef>
    <r/>
    <macrodef name="dirset"><sequential/></macrodef>
    <presetdef name="mkdir"><mkdir dir="out/redefine"/></presetdef>
    <presetdef name="r"><echo>3</echo></presetdef>
    <presetdef name="r"><echo>3</echo></presetdef>
    <presetdef name="r"><echo>4</echo></presetdef>
    <mkdir/>
  </target>
  <target name="redefine-in-macro">
    <macrodef name="maker"><attribute name="v"/><sequential>
      <macrodef name="made"><sequential><echo>@{v}</echo></sequential></macrodef>
      <presetdef name="set"><echo>@{v}</echo></presetdef>
    </sequential></macrodef>
    <maker v="1"/><maker v="2"/><made/><set/>
  </target>
  <target name="no-name"><macrodef><sequential/></macrodef></target>
  <target name="no-body"><macrodef name="x"/></target>
  <target name="two-bodies"><macrodef name="x"><sequential/><sequential/></macrodef></target>
  <target name="bad-attribute-name"><macrodef name="x"><attribute name="a b"/><sequential/></macrodef></target>
  <target name="underscore"><macrodef name="x"><attribute name="a_b"/><sequential/></macrodef></target>
  <target name="bad-element-name"><macrodef name="x"><element name="a:b"/><sequential/></macrodef></target>
  <target name="bad-text-name"><macrodef name="x"><text name=""/><sequential/></macrodef></target>
  <target name="nameless-attribute"><macrodef name="x"><attribute/><sequential/></macrodef></target>
  <target name="nameless-element"><macrodef name="x"><element/><sequential/></macrodef></target>
  <target name="nameless-text"><macrodef name="x"><text/><sequential/></macrodef></target>
  <target name="same-attribute"><macrodef name="x"><attribute name="a"/><attribute name="A"/><sequential/></macrodef></target>
  <target name="same-element"><macrodef name="x"><element name="a"/><element name="a"/><sequential/></macrodef></target>
  <target name="text-after-attribute"><macrodef name="x"><attribute name="a"/><text name="a"/><sequential/></macrodef></target>
  <target name="attribute-after-text"><macrodef name="x"><text name="a"/><attribute name="a"/><sequential/></macrodef></target>
  <target name="two-texts"><macrodef name="x"><text name="a"/><text name="b"/><sequential/></macrodef></target>
  <target name="implicit-and-other"><macrodef name="x"><element name="a"/><element name="b" implicit="true"/><sequential/></macrodef></target>
  <target name="reserved-uri"><macrodef name="x" uri="ant:x"><sequential/></macrodef></target>
  <target name="preset-task">
    <presetdef name="hello"><echo level="info" taskname="hi">hello ${late}</echo></presetdef>
    <presetdef name="hello2"><hello message="m "/></presetdef>
    <hello/><property name="late" value="L"/><hello>other</hello><hello2 taskname="own"/><hello2 MESSAGE="n "/><hello level="debug"/>
  </target>
  <target name="preset-type">
    <presetdef name="mypath"><path location="a"><pathelement location="b"/></path></presetdef>
    <mypath id="mp" path="d"><pathelement location="c"/></mypath>
    <path id="outer"><mypath/></path>
    <echo>${toString:mp} ${toString:outer}</echo>
  </target>
  <target name="preset-macro"><presetdef name="show1"><show one="preset"/></presetdef><show1/><show1 one="own"/></target>
  <target name="preset-condition">
    <presetdef name="here"><available file="build.xml"/></presetdef>
    <condition property="here"><here/></condition><echo>${here}</echo>
    <presetdef name="same"><equals arg1="a"/></presetdef>
  </target>
  <target name="preset-guard"><presetdef name="never"><echo if:set="nope">a</echo></presetdef><never/></target>
  <target name="preset-bad-attribute"><presetdef name="bad"><echo nope="1"/></presetdef><echo>defined</echo><bad/></target>
  <target name="preset-unknown"><presetdef name="x"><nope/></presetdef></target>
  <target name="preset-empty"><presetdef name="x"/></target>
  <target name="preset-two"><presetdef name="x"><echo/><echo/></presetdef></target>
  <target name="preset-nameless"><presetdef><echo/></presetdef></target>
</project>
