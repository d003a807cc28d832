<project name="corners">
  <mkdir dir="classes"/><javac srcdir="src" destdir="classes" includeantruntime="false"/>
  <presetdef name="probe"><java classname="Probe" classpath="classes"/></presetdef>
  <presetdef name="try"><javac includeantruntime="false"/></presetdef>
  <target name="properties-end"><probe><sysproperty key="k" value="v"/><arg line="property=k"/></probe><probe><arg line="property=k exit=7"/></probe></target>
  <target name="empty-argument"><probe><arg value=""/><arg value="out=é ü"/></probe></target>
  <target name="appended"><mkdir dir="out/appended"/><probe output="out/appended/a.txt" append="true" outputproperty="appended"><arg value="out=1"/></probe><probe fork="true" output="out/appended/a.txt" append="true" outputproperty="forked"><arg value="part=2"/></probe><echo>${appended} ${forked}</echo></target>
  <target name="filtered"><probe><arg line="out=abc read"/><redirector inputstring="xyz"><outputfilterchain><replacestring from="b" to="B"/></outputfilterchain></redirector></probe></target>
  <target name="discarded"><probe discardOutput="true"><arg line="out=a err=b"/></probe><probe discardError="true"><arg line="out=c err=d"/></probe></target>
  <target name="output-without-folder"><probe output="absent/a.txt" failonerror="true"><arg line="out=a"/></probe></target>
  <target name="output-on-failure"><probe outputproperty="partial" failonerror="true"><arg line="out=a throw=b"/></probe></target>
  <target name="after-failure"><echo>${partial}</echo></target>
  <target name="output-on-exit"><probe outputproperty="exited" output="exit.txt"><arg line="out=a exit=0"/></probe><echo>${exited}</echo></target>
  <target name="output-on-timeout"><probe outputproperty="slow" timeout="200"><arg line="sleep"/></probe><probe fork="true" outputproperty="slower" timeout="200"><arg line="sleep"/></probe><echo>[${slow}] [${slower}]</echo></target>
  <target name="static-block"><java classname="Init" classpath="classes" failonerror="true"/></target>
  <target name="missing-folder"><probe><classpath><fileset dir="absent"/></classpath></probe></target>
  <target name="missing-folder-forked"><probe fork="true"><classpath><fileset dir="absent"/></classpath></probe></target>
  <target name="missing-reference"><probe fork="true" classpathref="absent"/></target>
  <target name="wildcard"><java classname="A" fork="true" jvm="${basedir}/show" classpath="classes/*:absent/*"/></target>
  <target name="empty-attributes"><java classname="A" fork="true" jvm="${basedir}/show" classpath="" modulepath=""><jvmarg line=""/></java></target>
  <target name="unnamed-package"><mkdir dir="out/unnamed-package"/><try srcdir="root" destdir="out/unnamed-package"/></target>
  <target name="same-folder-twice"><mkdir dir="out/same-folder-twice"/><try srcdir="late:late" destdir="out/same-folder-twice" classpath="classes"/></target>
  <target name="proceed"><try srcdir="late" destdir="sub" proceed="true"/></target>
  <target name="selectors"><mkdir dir="out/selectors"/><try srcdir="src" destdir="out/selectors" listfiles="true"><contains text="package a"/></try></target>
  <target name="module-path-only"><try srcdir="late" fork="true" executable="${basedir}/show" modulepath="classes" extdirs="absent"/></target>
  <target name="invalid-order"><local name="build.sysclasspath"/><property name="build.sysclasspath" value="sideways"/><mkdir dir="out/invalid-order"/><try srcdir="late" destdir="out/invalid-order" classpath="classes"/></target>
</project>
