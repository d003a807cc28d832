<project name="wide-characters">
  <target name="echoxml"><echoxml><a b="x😀y">]]😀&gt; é</a></echoxml></target>
  <target name="echoproperties"><property name="e.😀x" value="x😀y"/><echoproperties prefix="e." format="xml"/></target>
  <target name="signer">
    <zip destfile="out/signer/a.jar"><zipfileset file="build.xml" fullpath="META-INF/STRASSE.SF"/></zip>
    <zip destfile="out/signer/b.jar"><zipfileset file="build.xml" fullpath="META-INF/STRA_E.SF"/></zip>
    <pathconvert><fileset dir="out/signer"><signedselector name="straße"/></fileset></pathconvert>
    <delete dir="out"/>
  </target>
</project>
