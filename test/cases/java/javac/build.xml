<project name="javac">
  <presetdef name="compile"><javac includeantruntime="false"/></presetdef>
  <target name="plain"><mkdir dir="out/plain"/>
    <javac srcdir="src" destdir="out/plain" updatedProperty="first" listfiles="true"/>
    <compile srcdir="src" destdir="out/plain" updatedProperty="second"/>
    <echo>${first} ${second}</echo>
  </target>
  <target name="stale"><copy todir="out/stale/src" preservelastmodified="true"><fileset dir="src" includes="**/Cart.java,**/Item.java"/></copy>
    <compile srcdir="out/stale/src" debug="true"/>
    <touch file="out/stale/src/shop/Cart.class" millis="1500000000000"/><touch file="out/stale/src/shop/Cart.java" millis="1500000001000"/>
    <compile srcdir="out/stale/src"/>
    <touch file="out/stale/src/shop/Cart.java" millis="1500000001001"/>
    <compile srcdir="out/stale/src" listfiles="true"/>
  </target>
  <target name="future"><copy todir="out/future"><fileset dir="info"/></copy><touch file="out/future/a/b/package-info.java" millis="4000000000000"/>
    <compile srcdir="out/future"/>
  </target>
  <target name="two-roots"><mkdir dir="out/two-roots/h"/>
    <compile destdir="out/two-roots" release="8" debug="on" debuglevel="lines,source" nativeheaderdir="out/two-roots/h" encoding="ISO-8859-1" createMissingPackageInfoClass="false"><src path="src"/><src path="more"/><exclude name="**/Cart.java"/></compile>
  </target>
  <target name="package-info"><mkdir dir="out/package-info"/><compile srcdir="info" destdir="out/package-info"/></target>
  <target name="no-sourcepath"><mkdir dir="out/no-sourcepath"/><compile srcdir="src" sourcepath="" includes="**/Cart.java" destdir="out/no-sourcepath"/></target>
  <target name="error"><mkdir dir="out/error"/><compile srcdir="broken" destdir="out/error"/></target>
  <target name="error-forked"><mkdir dir="out/error-forked"/><compile srcdir="broken" destdir="out/error-forked" fork="true"/></target>
  <target name="error-allowed"><mkdir dir="out/error-allowed"/>
    <compile srcdir="broken:info" destdir="out/error-allowed" failonerror="false" errorProperty="failed" updatedProperty="updated"/><echo>${failed} ${updated}</echo>
  </target>
  <target name="warnings"><mkdir dir="out/warnings"/><compile srcdir="warns" destdir="out/warnings" deprecation="true"/></target>
  <target name="bad-flag"><mkdir dir="out/bad-flag"/><compile srcdir="warns" destdir="out/bad-flag"><compilerarg value="-J-Xmx64m"/></compile></target>
  <target name="version"><mkdir dir="out/version"/><compile srcdir="info" destdir="out/version" memoryInitialSize="8m" memoryMaximumSize="64m"><compilerarg line="-Xprefer:source -Xlint:none"/></compile></target>
  <target name="processor"><mkdir dir="out/processor"/>
    <compile srcdir="processor" destdir="out/processor"/>
    <compile srcdir="warns" destdir="out/processor"><compilerarg line="-processor Talker"/></compile>
  </target>
  <target name="modules"><mkdir dir="out/modules"/>
    <compile modulesourcepath="modules/*/{classes,lin{32,64}}" destdir="out/modules" listfiles="true"/>
    <compile modulesourcepath="modules/*/{classes,lin{32,64}}" destdir="out/modules" listfiles="true"/>
  </target>
  <target name="module-path"><mkdir dir="out/module-path/one"/><mkdir dir="out/module-path/two"/>
    <compile srcdir="modules/m.one/classes" destdir="out/module-path/one"/>
    <compile srcdir="modules/m.two/classes" destdir="out/module-path/two" modulepath="out/module-path/one"/>
  </target>
</project>
