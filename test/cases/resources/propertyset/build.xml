<project>
  <macrodef name="show">
    <element name="members" implicit="true"/>
    <sequential>
      <restrict id="shown"><resources><members/></resources></restrict>
      <echo>[${toString:shown}]</echo>
    </sequential>
  </macrodef>
  <property name="t.zeta" value="ZETA"/>
  <property name="t.alpha" value="ALPHA"/>
  <property name="t.beta" value="BETA"/>
  <property name="t.b2" value="B2"/>
  <property name="t.gamma" value="GAMMA"/>
  <target name="refs">
    <propertyset id="s"><propertyref name="t.beta"/><propertyref name="unset"/></propertyset>
    <echo>${toString:s}</echo>
    <propertyset id="s"><propertyref prefix="t.b"/></propertyset>
    <echo>${toString:s}</echo>
    <propertyset id="s"><propertyref regex="^t[.].*ta$"/></propertyset>
    <echo>${toString:s}</echo>
    <propertyset id="s"></propertyset>
    <echo>${toString:s}</echo>
  </target>
  <target name="order">
    <show><propertyset><propertyref prefix="t."/></propertyset></show>
  </target>
  <target name="mapped">
    <propertyset id="s"><propertyref prefix="t."/><globmapper from="t.b*" to="u.*"/></propertyset>
    <echo>${toString:s}</echo>
    <show><propertyset><propertyref prefix="t.b"/><globmapper from="t.*" to="u.*"/></propertyset></show>
  </target>
  <target name="nested">
    <propertyset id="s"><propertyset><propertyref name="t.b2"/><mapper type="merge" to="n"/></propertyset><propertyref name="t.zeta"/></propertyset>
    <echo>${toString:s}</echo>
  </target>
  <target name="negate">
    <propertyset id="s" negate="true"><propertyref regex="^(?!t[.])"/><propertyref name="t.zeta"/></propertyset>
    <echo>${toString:s}</echo>
  </target>
  <target name="builtin">
    <show><intersect><propertyset><propertyref builtin="system"/></propertyset><propertyresource name="t.b2"/></intersect></show>
    <show><intersect><propertyset><propertyref builtin="system"/></propertyset><propertyresource name="file.separator"/></intersect></show>
    <show><intersect><propertyset><propertyref builtin="system"/></propertyset><propertyresource name="ant.file"/></intersect></show>
    <show><intersect><propertyset><propertyref builtin="commandline"/></propertyset><propertyresource name="t.b2"/></intersect></show>
    <show><intersect><propertyset><propertyref builtin="commandline"/></propertyset><propertyresource name="file.separator"/></intersect></show>
    <show><intersect><propertyset><propertyref builtin="commandline"/></propertyset><propertyresource name="ant.file"/></intersect></show>
    <show><intersect><propertyset><propertyref builtin="all"/></propertyset><propertyresource name="t.b2"/></intersect></show>
    <show><intersect><propertyset><propertyref builtin="all"/></propertyset><propertyresource name="file.separator"/></intersect></show>
    <show><intersect><propertyset><propertyref builtin="all"/></propertyset><propertyresource name="ant.file"/></intersect></show>
  </target>
  <target name="dynamic">
    <propertyset id="fixed" dynamic="false"><propertyref prefix="dy."/></propertyset>
    <propertyset id="live"><propertyref prefix="dy."/></propertyset>
    <property name="dy.1" value="1"/>
    <echo>${toString:fixed}</echo>
    <property name="dy.2" value="2"/>
    <echo>${toString:fixed} and ${toString:live}</echo>
  </target>
  <target name="local">
    <local name="lo.x"/>
    <property name="lo.x" value="1"/>
    <propertyset id="s"><propertyref prefix="lo."/></propertyset>
    <echo>${toString:s}</echo>
    <propertyset id="s"><propertyref name="lo.x"/></propertyset>
    <echo>${toString:s}</echo>
  </target>
  <target name="two-attributes">
    <propertyset id="s"><propertyref name="a" prefix="b"/></propertyset>
    <echo>${toString:s}</echo>
  </target>
  <target name="empty-attribute">
    <propertyset id="s"><propertyref prefix=""/></propertyset>
    <echo>${toString:s}</echo>
  </target>
  <target name="no-attribute">
    <propertyset id="s"><propertyref/></propertyset>
    <echo>${toString:s}</echo>
  </target>
  <target name="two-mappers">
    <propertyset id="s"><identitymapper/><flattenmapper/></propertyset>
    <echo>${toString:s}</echo>
  </target>
  <target name="refid-other">
    <path id="p"/>
    <show><propertyset refid="p"/></show>
  </target>
</project>
