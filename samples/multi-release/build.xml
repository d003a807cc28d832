<project name="multi-release" default="jar">
  <description>A jar in which Java 11 and later see other content than older versions.</description>

  <target name="jar">
    <jar destfile="dist/shop.jar">
      <manifest>
        <attribute name="Multi-Release" value="true"/>
      </manifest>
      <fileset dir="base"/>
      <zipfileset dir="java11" prefix="META-INF/versions/11/"/>
    </jar>
  </target>
</project>
