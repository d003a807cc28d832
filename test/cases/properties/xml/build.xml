<project name="xml">
  <property name="outer" value="O"/>
  <target name="plain">
    <xmlproperty file="plain.xml" prefix="plain"/>
    <echoproperties prefix="plain."/>
  </target>
  <target name="collapsed">
    <property name="collapsed.one" value="first"/>
    <xmlproperty prefix="collapsed." keepRoot="false" collapseAttributes="true" delimiter=";"><file file="plain.xml"/></xmlproperty>
    <xmlproperty prefix="collapsed" keepRoot="false" file="plain.xml"/>
    <echoproperties prefix="collapsed."/>
  </target>
  <target name="semantic">
    <xmlproperty file="semantic.xml" keepRoot="false" semanticAttributes="true" rootDirectory="base"/>
    <echoproperties prefix="s."/>
    <echo>${toString:first.path} ${toString:second.path} ${toString:classes} ${toString:text.id}</echo>
  </target>
  <target name="included">
    <xmlproperty file="semantic.xml" prefix="included" semanticAttributes="true" includeSemanticAttribute="true"/>
    <echoproperties prefix="included."/>
  </target>
  <target name="unsemantic">
    <xmlproperty file="semantic.xml" prefix="unsemantic" keepRoot="false"/>
    <echoproperties prefix="unsemantic."/>
  </target>
  <target name="others">
    <xmlproperty file="none.xml"/>
    <xmlproperty><string value="&lt;others&gt;text&lt;/others&gt;"/></xmlproperty>
    <echo>${others}</echo>
  </target>
  <target name="catalog">
    <xmlproperty file="entity.xml">
      <xmlcatalog><xmlcatalog><dtd publicId="-//Sample//DTD Catalog//EN" location="entity.dtd"/></xmlcatalog></xmlcatalog>
    </xmlproperty>
    <echoproperties prefix="catalog"/>
  </target>
  <target name="folder"><xmlproperty file="."/></target>
  <target name="several"><xmlproperty><filelist dir="." files="a b"/></xmlproperty></target>
</project>
