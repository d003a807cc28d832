<project name="java-app" default="jar">
  <description>Compiles, tests, packs, signs and runs a small Java program. It needs a JDK, and JUnit 4 for the tests.</description>

  <property name="jar" location="build/shop.jar"/>
  <property name="signed.jar" location="build/shop-signed.jar"/>
  <!-- Where Debian and Ubuntu keep the jars of the package junit4. Pass -Djunit.dir=... for another folder. -->
  <property name="junit.dir" location="/usr/share/java"/>
  <!-- A throwaway key. Pass your own keystore and password for a real release. -->
  <property name="keystore" location="build/sample.p12"/>
  <property name="keystore.password" value="sample-only"/>

  <path id="test.classpath">
    <pathelement location="build/classes"/>
    <pathelement location="build/test-classes"/>
    <fileset dir="${junit.dir}" includes="junit4.jar junit-4*.jar hamcrest.jar hamcrest-core*.jar"/>
  </path>

  <target name="compile" description="Compiles the program">
    <mkdir dir="build/classes"/>
    <javac srcdir="src" destdir="build/classes" release="11" encoding="UTF-8" debug="true" includeantruntime="false"/>
  </target>

  <target name="test" depends="compile" description="Runs the tests">
    <mkdir dir="build/test-classes"/>
    <mkdir dir="build/reports"/>
    <javac srcdir="test" destdir="build/test-classes" classpathref="test.classpath"
           release="11" encoding="UTF-8" debug="true" includeantruntime="false"/>
    <junit fork="true" haltonfailure="true">
      <classpath refid="test.classpath"/>
      <formatter type="brief" usefile="false"/>
      <formatter type="xml"/>
      <batchtest todir="build/reports">
        <fileset dir="test" includes="**/*Test.java"/>
      </batchtest>
    </junit>
  </target>

  <target name="jar" depends="compile" description="Makes the runnable jar">
    <jar destfile="${jar}" basedir="build/classes">
      <manifest>
        <attribute name="Main-Class" value="shop.Main"/>
      </manifest>
    </jar>
  </target>

  <target name="-find-key">
    <available file="${keystore}" property="key.exists"/>
  </target>

  <target name="-make-key" depends="-find-key" unless="key.exists">
    <genkey keystore="${keystore}" storepass="${keystore.password}" alias="shop" keyalg="RSA" validity="365"
            dname="CN=Sample Shop"/>
  </target>

  <target name="sign" depends="jar,-make-key" description="Signs a copy of the jar">
    <signjar jar="${jar}" signedjar="${signed.jar}" keystore="${keystore}" storepass="${keystore.password}" alias="shop"/>
  </target>

  <target name="run" depends="jar" description="Runs the jar">
    <java jar="${jar}" fork="true" failonerror="true">
      <arg line="1200 350"/>
    </java>
  </target>

  <target name="all" depends="test,sign,run" description="Does all of the above"/>

  <target name="clean" description="Removes what the build made">
    <delete dir="build"/>
  </target>
</project>
