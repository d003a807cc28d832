<project>
  <property name="p.one" value="1"/>
  <property name="q" value="Q"/>
  <target name="recursive">
    <copy file="tokens.txt" tofile="out/recursive.txt"><filterset><filter token="A" value="a@B@"/><filter token="B" value="b"/><filter token="SELF" value="SELF"/></filterset></copy>
  </target>
  <target name="flat">
    <copy file="tokens.txt" tofile="out/flat.txt"><filterset recurse="false"><filter token="A" value="a@B@"/><filter token="B" value="b"/></filterset></copy>
  </target>
  <target name="loop">
    <copy file="tokens.txt" tofile="out/loop.txt"><filterset><filter token="LOOP" value="x @B@"/><filter token="B" value="y @LOOP@"/><filter token="SELF" value="@SELF@"/><filter token="F" value="f @LOOP@"/></filterset></copy>
  </target>
  <target name="markers">
    <copy file="tokens.txt" tofile="out/markers.txt"><filterset begintoken="%" endtoken="*"><filter token="A" value="a@B@"/><filter token="B" value="b"/></filterset></copy>
  </target>
  <target name="empty-marker">
    <copy file="tokens.txt" tofile="out/empty-marker.txt"><filterset endtoken=""/></copy>
  </target>
  <target name="from-file">
    <copy file="tokens.txt" tofile="out/from-file.txt"><filterset filtersfile="tokens.properties"><filter token="A" value="a@B@"/><filter token="B" value="b"/></filterset></copy>
  </target>
  <target name="from-nested-file">
    <copy file="tokens.txt" tofile="out/from-nested-file.txt"><filterset><filtersfile file="tokens.properties"/><filter token="A" value="a@B@"/><filter token="B" value="b"/></filterset></copy>
  </target>
  <target name="missing">
    <copy file="tokens.txt" tofile="out/missing.txt"><filterset filtersfile="none"/></copy>
  </target>
  <target name="missing-warn">
    <copy file="tokens.txt" tofile="out/missing-warn.txt"><filterset filtersfile="none" onmissingfiltersfile="warn"/></copy>
  </target>
  <target name="missing-ignore">
    <copy file="tokens.txt" tofile="out/missing-ignore.txt"><filterset filtersfile="none" onmissingfiltersfile="ignore"/></copy>
  </target>
  <target name="folder">
    <copy file="tokens.txt" tofile="out/folder.txt"><filterset filtersfile="."/></copy>
  </target>
  <target name="nested">
    <filterset id="inner" begintoken="%"><filter token="A" value="a@B@"/><filter token="B" value="b"/></filterset>
    <copy file="tokens.txt" tofile="out/nested.txt"><filterset><filterset refid="inner"/><filter token="B" value="later"/><propertyset><propertyref prefix="p."/></propertyset></filterset></copy>
  </target>
  <target name="global">
    <filter token="B" value="b"/>
    <filter filtersfile="tokens.properties"/>
    <copy file="tokens.txt" tofile="out/global.txt" filtering="true"></copy>
  </target>
  <target name="global-incomplete">
    <filter token="B"/>
  </target>
  <target name="global-missing">
    <filter filtersfile="none"/>
  </target>
</project>
