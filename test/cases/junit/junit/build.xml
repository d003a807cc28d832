<project>
  <path id="cp" path="classes:/usr/share/java/junit4.jar:/usr/share/java/hamcrest.jar"/>
  <presetdef name="j"><junit><classpath refid="cp"/></junit></presetdef>
  <target name="compile">
    <mkdir dir="classes"/>
    <apply executable="javac" parallel="true" failonerror="true">
      <arg line="-J-XX:TieredStopAtLevel=1 -d classes -cp"/><arg pathref="cp"/><fileset dir="src"/>
    </apply>
  </target>
  <target name="formats">
    <mkdir dir="out/formats"/>
    <j fork="true" forkmode="once" printsummary="true">
      <formatter type="xml"/><formatter type="plain"/><formatter type="brief" extension=".brief"/>
      <batchtest todir="out/formats"><fileset dir="src" excludes="p/Abstract.java p/Exit.java p/Hang.java p/Show.java p/Throw.java"/></batchtest>
      <test name="p.Missing" todir="out/formats"/>
    </j>
  </target>
  <target name="console">
    <j printsummary="withOutAndErr" showoutput="true">
      <formatter type="plain" usefile="false"/><formatter type="brief" usefile="false"/>
      <test name="p.Show"/><test name="p.Fail"/><test name="p.Fail" fork="true"/>
    </j>
  </target>
  <target name="quiet">
    <j><test name="p.Show"/><test name="p.Show" fork="true"/><test name="p.Missing"/></j>
    <j logfailedtests="false" outputtoformatters="false" reloading="false" showoutput="true">
      <formatter type="brief" usefile="false"/><formatter type="plain" if="unset"/><formatter type="plain" unless="true"/>
      <test name="p.Show"/><test name="p.Show"/><test name="p.Fail"/>
      <test name="p.Pass" if="unset"/><batchtest unless="true"><fileset dir="src"/></batchtest>
    </j>
  </target>
  <target name="settings">
    <mkdir dir="out/settings"/>
    <property name="set.b" value="B"/>
    <j dir="src" maxmemory="64m" printsummary="withOutAndErr" tempdir="out/settings" newenvironment="true">
      <sysproperty key="a" value="A &amp; a"/><syspropertyset><propertyref prefix="set."/></syspropertyset>
      <env key="C" value="c"/><assertions><enable/></assertions><jvmarg value="-Xss1m"/>
      <test name="p.Show" fork="true" todir="out/settings" outfile="named"><formatter type="brief"/></test>
      <test name="p.Show"/>
    </j>
  </target>
  <target name="methods">
    <j>
      <formatter type="plain" usefile="false"/>
      <test name="p.Mixed" methods="g, h"/><test name="p.Old" methods="testA"/><test name="p.Old" methods="testB,none"/>
      <test name="p.Pass" methods="none"/><test name="p.Pass" methods=""/><test name="p.OldSuite" methods="testA"/>
    </j>
  </target>
  <target name="non-tests">
    <j printsummary="on">
      <batchtest skipNonTests="true"><fileset dir="classes" includes="p/Plain.class p/Abstract.class p/OldSuite.class p/Pass.class"/></batchtest>
    </j>
  </target>
  <target name="properties">
    <j errorproperty="e1" failureproperty="f1"><test name="p.Fail"/><test name="p.Throw" errorproperty="e2" failureproperty="f2"/></j>
    <echo message="${e1} ${f1} ${e2} ${f2}"/>
  </target>
  <target name="halt-failure">
    <j haltonfailure="true">
      <formatter type="plain" usefile="false"/>
      <test name="p.Fail" haltonfailure="false"/><test name="p.Old"/><test name="p.Pass"/>
    </j>
  </target>
  <target name="halt-four">
    <j haltonfailure="true" printsummary="true" fork="true"><test name="p.Mixed"/></j>
  </target>
  <target name="halt-error">
    <j haltonerror="true" fork="true" forkmode="once" printsummary="true">
      <test name="p.Fail"/><test name="p.Throw"/><test name="p.Pass"/>
    </j>
  </target>
  <target name="batches">
    <j fork="true" forkmode="perBatch" printsummary="true" failureproperty="batch">
      <batchtest><fileset dir="src" includes="p/Fail.java p/Pass.java"/></batchtest>
      <batchtest><fileset dir="src" includes="p/Throw.java"/></batchtest>
      <test name="p.Pass"/><test name="p.Old" fork="false"/>
    </j>
  </target>
  <target name="crash">
    <mkdir dir="out/crash"/>
    <j fork="true" printsummary="true" errorproperty="crashed">
      <formatter type="xml"/><formatter type="plain"/><formatter type="brief" usefile="false"/>
      <test name="p.Exit" todir="out/crash"/>
    </j>
    <echo message="${crashed}"/>
  </target>
  <target name="crash-batch">
    <mkdir dir="out/crash-batch"/>
    <j fork="true" forkmode="once" printsummary="true" haltonerror="true">
      <formatter type="xml"/>
      <test name="p.Pass" todir="out/crash-batch"/><test name="p.Exit" todir="out/crash-batch"/><test name="p.Fail" todir="out/crash-batch"/>
    </j>
  </target>
  <target name="no-start">
    <j fork="true" printsummary="true"><jvmarg value="-Xnone"/><formatter type="brief" usefile="false"/><test name="p.Pass"/></j>
  </target>
  <target name="timeout">
    <j fork="true" timeout="5000" printsummary="true"><formatter type="plain" usefile="false"/><test name="p.Hang"/></j>
  </target>
  <target name="threads">
    <j fork="true" threads="2" failureproperty="threads"><test name="p.Pass"/><test name="p.Fail"/></j>
    <echo message="${threads}"/>
  </target>
  <target name="no-folder">
    <j><formatter type="xml"/><test name="p.Pass" todir="none"/></j>
  </target>
  <target name="groups">
    <j fork="true" forkmode="once" printsummary="on">
      <test name="p.Fail"/><test name="p.Pass" haltonerror="true"/><test name="p.Throw" failureproperty="groups"/>
      <test name="p.Twice"><formatter type="brief" usefile="false"/></test>
    </j>
  </target>
  <target name="order">
    <j printsummary="on" failureproperty="order">
      <test name="p.Throw" unless="order"/><test name="p.Pass" if="order"/><batchtest><fileset dir="src" includes="p/Fail.java"/></batchtest>
    </j>
  </target>
  <target name="tear-down">
    <j fork="true" showoutput="true">
      <formatter classname="org.apache.tools.ant.taskdefs.optional.junit.TearDownOnVmCrash" usefile="false"/>
      <test name="p.Exit"/>
    </j>
  </target>
  <target name="no-tempdir"><j tempdir="none"><test name="p.Pass"/></j></target>
  <target name="no-junit"><junit><classpath path="classes"/><test name="p.Pass"/></junit></target>
  <target name="no-name"><j><test/></j></target>
  <target name="no-type"><j><formatter/><test name="p.Pass"/></j></target>
  <target name="no-jvm"><j fork="true" jvm="no-such-java"><test name="p.Pass"/></j></target>
  <target name="bad-methods"><j><test name="p.Pass" methods="a b"/></j></target>
  <target name="modules-unforked"><j><modulepath path="classes"/><test name="p.Pass"/></j></target>
  <target name="clean"><delete dir="classes"/></target>
</project>
