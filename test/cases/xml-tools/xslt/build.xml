<project>
  <presetdef name="show"><xslt style="xsl/show.xsl" filenameparameter="f" filedirparameter="d"/></presetdef>
  <target name="folder">
    <show basedir="in" destdir="out/folder" excludes="**/deep/*"/>
    <show basedir="in" destdir="out/folder"/>
    <show basedir="in" destdir="out/folder" excludes="sub/**" scanincludeddirectories="false" extension=".txt" suppressWarnings="true"/>
  </target>
  <target name="one">
    <xslt in="in/a.xml" out="out/one.xml" style="xsl/copy.xsl">
      <outputproperty name="encoding" value="iso-8859-1"/>
      <outputproperty name="indent" value="yes"/>
      <factory><feature name="http://javax.xml.XMLConstants/feature/secure-processing"/><attribute name="indent-number" value="3"/></factory>
    </xslt>
    <xslt in="in/a.xml" out="out/one.xml" style="xsl/copy.xsl"/>
  </target>
  <target name="nested">
    <show useImplicitFileset="false" destdir="out/nested" reloadstylesheet="true" force="true">
      <fileset dir="in" excludes="**/deep/"/>
      <file file="in/sub/deep/c.d.xml"/>
      <globmapper from="*.xml" to="*.out"/>
    </show>
  </target>
  <target name="params">
    <property name="count" value="3"/>
    <xslt in="in/a.xml" out="out/params.xml">
      <style><file file="xsl/show.xsl"/></style>
      <param name="f" expression="$count * 4" type="XPATH_NUMBER"/>
      <param name="d" expression="a + b %20 &amp;" if="count"/>
      <param name="d" expression="left out" unless="count"/>
    </xslt>
  </target>
  <target name="catalog">
    <xmlcatalog id="shared"><dtd publicId="-//Shop//A" location="a.dtd"/><classpath location="dtd"/></xmlcatalog>
    <style basedir="xsl" in="public.xml" out="out/catalog.xml" style="import.xsl">
      <xmlcatalog><xmlcatalog refid="shared"/><entity publicId="other" location="../in/sub/b.xml"/></xmlcatalog>
    </style>
  </target>
  <target name="forgiven">
    <mkdir dir="out/forgiven"/>
    <show includes="broken.xml in/a.xml" destdir="out/forgiven" failOnTransformationError="false"/>
    <xslt failOnError="false"/>
    <xslt style="xsl/show.xsl" destdir="out" useImplicitFileset="false" failOnNoResources="false"/>
  </target>
  <target name="bad-stylesheet"><xslt in="in/a.xml" out="out/x" style="xsl/bad.xsl"/></target>
  <target name="terminated"><xslt in="in/a.xml" out="out/x" style="xsl/stop.xsl"/></target>
  <target name="no-expression"><show in="in/a.xml" out="out/x"><param name="a"/></show></target>
  <target name="no-input"><show in="none.xml" out="out/x"/></target>
  <target name="no-stylesheet"><xslt in="in/a.xml" out="out/x" style="none.xsl"/></target>
  <target name="no-destdir"><show/></target>
  <target name="no-resources"><show destdir="out" useImplicitFileset="false"/></target>
  <target name="two-stylesheets"><show><style><file file="xsl/show.xsl"/></style></show></target>
  <target name="unknown-processor"><show in="in/a.xml" out="out/x" processor="other"/></target>
</project>
