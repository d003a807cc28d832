<project name="inline-manifest" default="jar">
  <description>Writes the manifest in the build file, with a section for one package.</description>

  <property name="version" value="2.1"/>

  <target name="jar">
    <jar destfile="dist/shop.jar" basedir="content">
      <manifest>
        <attribute name="Implementation-Title" value="Corner Shop"/>
        <attribute name="Implementation-Version" value="${version}"/>
        <attribute name="Class-Path" value="lib/csv.jar lib/pdf.jar lib/a-library-with-a-name-long-enough-to-wrap-the-line.jar"/>
        <section name="shop/">
          <attribute name="Sealed" value="true"/>
        </section>
      </manifest>
    </jar>
  </target>
</project>
