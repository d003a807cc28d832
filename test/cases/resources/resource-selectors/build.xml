<project xmlns:rsel="antlib:org.apache.tools.ant.types.resources.selectors" xmlns:rcmp="antlib:org.apache.tools.ant.types.resources.comparators">
  <macrodef name="show">
    <element name="members" implicit="true"/>
    <sequential>
      <restrict id="shown"><resources><members/></resources></restrict>
      <echo>[${toString:shown}]</echo>
    </sequential>
  </macrodef>
  <resources id="all">
    <file file="d/sub"/><file file="d/a.txt"/><file file="d/nowhere"/><string value="hello"/>
    <resource name="r" size="5" lastmodified="5000"/><file file="d/B.java"/>
  </resources>
  <target name="name">
    <show><restrict><resources refid="all"/><name name="*.txt"/></restrict></show>
    <show><restrict><resources refid="all"/><name name="b.*" casesensitive="false"/></restrict></show>
    <show><restrict><resources refid="all"/><name name="*/d/a.txt"/></restrict></show>
    <show><restrict><resources refid="all"/><name regex="^[ah]"/></restrict></show>
    <show><restrict><resources refid="all"/><name regex="^b" casesensitive="no"/></restrict></show>
    <show><restrict><resources refid="all"/><name name="*\d\sub" handledirsep="true"/></restrict></show>
    <show><restrict><resources refid="all"/><rsel:name name="?"/></restrict></show>
  </target>
  <target name="exists">
    <show><restrict><resources refid="all"/><exists/></restrict></show>
  </target>
  <target name="type">
    <show><restrict><resources refid="all"/><type type="dir"/></restrict></show>
    <show><restrict><resources refid="all"/><type type="file"/></restrict></show>
    <show><restrict><resources refid="all"/><type type="any"/></restrict></show>
  </target>
  <target name="type-absent">
    <show><restrict><resources refid="all"/><type/></restrict></show>
  </target>
  <target name="size">
    <show><restrict><resources refid="all"/><type type="file"/><size size="5" when="equal"/></restrict></show>
    <show><restrict><resources refid="all"/><type type="file"/><size size="5" when="eq"/></restrict></show>
    <show><restrict><resources refid="all"/><type type="file"/><size size="5" when="greater"/></restrict></show>
    <show><restrict><resources refid="all"/><type type="file"/><size size="5" when="gt"/></restrict></show>
    <show><restrict><resources refid="all"/><type type="file"/><size size="5" when="less"/></restrict></show>
    <show><restrict><resources refid="all"/><type type="file"/><size size="5" when="lt"/></restrict></show>
    <show><restrict><resources refid="all"/><type type="file"/><size size="5" when="ge"/></restrict></show>
    <show><restrict><resources refid="all"/><type type="file"/><size size="5" when="ne"/></restrict></show>
    <show><restrict><resources refid="all"/><type type="file"/><size size="5" when="le"/></restrict></show>
    <show><restrict><resources refid="all"/><type type="file"/><size size="5" when="more"/></restrict></show>
    <show><restrict><resources refid="all"/><size size="0"/></restrict></show>
  </target>
  <target name="size-absent">
    <show><restrict><resources refid="all"/><size/></restrict></show>
  </target>
  <target name="date">
    <show><restrict><resources refid="all"/><date millis="5000"/></restrict></show>
    <show><restrict><resources refid="all"/><date millis="5900"/></restrict></show>
    <show><restrict><resources refid="all"/><date millis="5900" granularity="0"/></restrict></show>
    <show><restrict><resources refid="all"/><date millis="5500" when="after"/></restrict></show>
    <show><restrict><resources refid="all"/><date millis="4500" when="before"/></restrict></show>
    <show><restrict><resources refid="all"/><date datetime="01/01/2001 12:00 AM" when="after"/></restrict></show>
    <show><restrict><resources refid="all"/><date datetime="2001" pattern="yyyy" when="before"/></restrict></show>
  </target>
  <target name="date-absent">
    <show><restrict><resources refid="all"/><date/></restrict></show>
  </target>
  <target name="date-unreadable">
    <show><restrict><resources refid="all"/><date datetime="soon"/></restrict></show>
  </target>
  <target name="date-early">
    <show><restrict><resources refid="all"/><date datetime="01/01/1960 12:00 AM"/></restrict></show>
  </target>
  <target name="containers">
    <show><restrict><resources refid="all"/><and><exists/><type type="file"/></and></restrict></show>
    <show><restrict><resources refid="all"/><or><name name="r"/><type type="dir"/></or></restrict></show>
    <show><restrict><resources refid="all"/><not><exists/></not></restrict></show>
    <show><restrict><resources refid="all"/><none><name name="r"/><type type="dir"/></none></restrict></show>
    <show><restrict><resources refid="all"/><majority><name name="r"/><exists/></majority></restrict></show>
    <show><restrict><resources refid="all"/><majority allowtie="false"><name name="r"/><exists/></majority></restrict></show>
    <show><restrict><resources refid="all"/><and/></restrict></show>
    <show><restrict><resources refid="all"/><or/></restrict></show>
    <show><restrict><resources refid="all"/><none/></restrict></show>
    <show><restrict><resources refid="all"/><majority/></restrict></show>
  </target>
  <target name="refid">
    <rsel:or id="either"><rsel:name name="r"/></rsel:or>
    <show><restrict><resources refid="all"/><rsel:or refid="either"/></restrict></show>
  </target>
  <target name="instanceof">
    <show><restrict><resources refid="all"/><instanceof type="file"/></restrict></show>
    <show><restrict><resources refid="all"/><instanceof type="string"/></restrict></show>
    <show><restrict><resources refid="all"/><instanceof type="resource"/></restrict></show>
    <show><restrict><resources refid="all"/><instanceof class="org.apache.tools.ant.types.resources.FileResource"/></restrict></show>
    <show><restrict><resources refid="all"/><instanceof class="org.apache.tools.ant.types.Resource"/></restrict></show>
    <show><restrict><resources refid="all"/><instanceof type="fileset"/></restrict></show>
  </target>
  <target name="instanceof-absent">
    <show><restrict><resources refid="all"/><instanceof/></restrict></show>
  </target>
  <target name="instanceof-both">
    <show><restrict><resources refid="all"/><instanceof type="file" class="java.lang.Object"/></restrict></show>
  </target>
  <target name="instanceof-unknown">
    <show><restrict><resources refid="all"/><instanceof type="nothing"/></restrict></show>
  </target>
  <target name="content">
    <show><restrict><resources refid="all"/><exists/><not><name name="r"/></not><contains text="ello"/></restrict></show>
    <show><restrict><resources refid="all"/><exists/><not><name name="r"/></not><rsel:containsregexp expression="^h"/></restrict></show>
  </target>
  <target name="contains-missing">
    <show><restrict><resources refid="all"/><name name="nowhere"/><contains text="a"/></restrict></show>
  </target>
  <target name="containsregexp-missing">
    <show><restrict><resources refid="all"/><name name="nowhere"/><containsregexp expression="a"/></restrict></show>
  </target>
  <target name="access">
    <show><restrict><resources refid="all"/><rsel:readable/></restrict></show>
    <show><restrict><resources refid="all"/><rsel:writable/></restrict></show>
  </target>
  <target name="filename">
    <show><restrict><resources refid="all"/><filename name="a.txt"/></restrict></show>
  </target>
  <target name="signed">
    <show><restrict><resources refid="all"/><name name="sub"/><signedselector/></restrict></show>
  </target>
  <target name="compare">
    <show><restrict><resources refid="all"/><compare when="lt"><control><resource name="hello"/></control><name/></compare></restrict></show>
    <show><restrict><resources refid="all"/><compare when="ge" against="all"><control><resource name="b"/><resource name="i"/><resource name="s"/></control><rcmp:name/></compare></restrict></show>
    <show><restrict><resources refid="all"/><compare when="ge" against="each"><control><resource name="b"/><resource name="i"/><resource name="s"/></control><rcmp:name/></compare></restrict></show>
    <show><restrict><resources refid="all"/><compare when="ge" against="every"><control><resource name="b"/><resource name="i"/><resource name="s"/></control><rcmp:name/></compare></restrict></show>
    <show><restrict><resources refid="all"/><compare when="ge" against="any"><control><resource name="b"/><resource name="i"/><resource name="s"/></control><rcmp:name/></compare></restrict></show>
    <show><restrict><resources refid="all"/><compare when="ge" against="some"><control><resource name="b"/><resource name="i"/><resource name="s"/></control><rcmp:name/></compare></restrict></show>
    <show><restrict><resources refid="all"/><compare when="ge" against="one"><control><resource name="b"/><resource name="i"/><resource name="s"/></control><rcmp:name/></compare></restrict></show>
    <show><restrict><resources refid="all"/><compare when="ge" against="most"><control><resource name="b"/><resource name="i"/><resource name="s"/></control><rcmp:name/></compare></restrict></show>
    <show><restrict><resources refid="all"/><compare when="ge" against="majority"><control><resource name="b"/><resource name="i"/><resource name="s"/></control><rcmp:name/></compare></restrict></show>
    <show><restrict><resources refid="all"/><compare when="ge" against="none"><control><resource name="b"/><resource name="i"/><resource name="s"/></control><rcmp:name/></compare></restrict></show>
    <show><restrict><resources refid="all"/><compare><control><string value="hello"/></control></compare></restrict></show>
  </target>
  <target name="compare-no-control">
    <show><restrict><resources refid="all"/><compare/></restrict></show>
  </target>
  <target name="compare-two-controls">
    <show><restrict><resources refid="all"/><compare><control/><control/></compare></restrict></show>
  </target>
  <target name="sort">
    <show><sort><resources refid="all"/></sort></show>
    <show><sort><resources refid="all"/><name/></sort></show>
    <show><sort><resources refid="all"/><exists/></sort></show>
    <show><sort><resources refid="all"/><date/></sort></show>
    <show><sort><resources refid="all"/><type/></sort></show>
    <show><sort><resources refid="all"/><type/><size/></sort></show>
    <show><sort><resources refid="all"/><reverse/></sort></show>
    <show><sort><resources refid="all"/><rcmp:reverse><rcmp:name/></rcmp:reverse></sort></show>
    <show><sort><resources refid="all"/><exists/><reverse><name/></reverse></sort></show>
  </target>
  <target name="sort-mapped">
    <show><sort><mappedresources><resources><string value="b-1"/><string value="a-2"/></resources><regexpmapper from="-(.)" to="\1"/></mappedresources></sort></show>
    <show><sort><resources><file file="d/sub/c.txt"/><file file="d/empty"/></resources></sort></show>
  </target>
  <target name="sort-repeats">
    <show><sort><resources><string value="b"/><string value="a"/><string value="b"/><string value="B"/></resources></sort></show>
  </target>
  <target name="sort-content">
    <show><sort><fileset dir="d"/><content/></sort></show>
    <show><sort><fileset dir="d"/><content binary="false"/></sort></show>
    <show><sort><resources><string value="é"/><string value="ab"/><string value="a"/></resources><content/></sort></show>
    <show><restrict><fileset dir="d"/><compare><control><string value="class B {}&#10;"/></control><content binary="false"/></compare></restrict></show>
  </target>
  <target name="reverse-two">
    <show><sort><resources refid="all"/><reverse><name/><size/></reverse></sort></show>
  </target>
  <target name="comparator-refid">
    <rcmp:name id="by-name"/>
    <show><sort><resources refid="all"/><rcmp:name refid="by-name"/></sort></show>
  </target>
</project>
