<project name="simple" default="jar">
  <description>Packs one folder into a jar.</description>

  <target name="jar">
    <jar destfile="dist/shop.jar" basedir="content"/>
  </target>
</project>
