<project name="demo" xmlns:lib="antlib:demo" xmlns:if="ant:if" xmlns:unless="ant:unless">
  <macrodef name="twice">
    <attribute name="text"/>
    <sequential>
      <local name="said"/>
      <say text="@{text}" property="said"/>
      <echo message="${said}"/>
      <say text="${said} again"/>
    </sequential>
  </macrodef>
  <macrodef name="breaking">
    <sequential>
      <break/>
    </sequential>
  </macrodef>

  <target name="-compile" unless="compiled">
    <mkdir dir="classes"/>
    <exec executable="javac" failonerror="true">
      <arg line="-J-XX:TieredStopAtLevel=1 -nowarn -d classes src/demo/Demo.java -cp"/>
      <arg file="${ant.home}/lib/ant.jar"/>
    </exec>
    <copy todir="classes"><fileset dir="src" excludes="**/*.java"/></copy>
    <jar destfile="classes.jar" basedir="classes"/>
    <property name="compiled" value="yes"/>
  </target>
  <target name="define" depends="-compile">
    <path id="own" location="classes"/>
    <taskdef resource="tasks.properties" classpathref="own" loaderref="loader"/>
    <typedef name="even" classname="demo.Demo$$Even" loaderref="loader"/>
    <typedef name="short" classname="demo.Demo$$Short" loaderref="loader"/>
    <taskdef uri="antlib:demo" classpath="classes.jar"/>
  </target>

  <target name="log">
    <property name="word" value="é 日本 &quot;\ $${word}"/>
    <say text="${word}">and text, ${ant.project.name}</say>
    <say text="error" level="0"/>
    <say text="warning" level="1" taskname="named"/>
    <say text="hidden" level="3"/>
    <say text="guarded" if:set="nothing"/>
    <print/>
  </target>
  <target name="properties">
    <say text="from Java" property="taken"/>
    <say text="too late" property="taken"/>
    <say text="${taken}" property="copy"/>
    <echo>${taken}, ${copy}</echo>
  </target>
  <target name="references">
    <fileset id="texts" dir="in" includes="*.txt"/>
    <path id="found"><fileset dir="in" includes="*.dat"/></path>
    <say refid="texts"><fileset refid="texts"/><string value="no" if:set="nothing"/><string value="yes" unless:set="nothing"/></say>
    <say text="before:" refid="found"/>
    <touch file="in/new.dat"/>
    <say text="after: ${toString:found}"/>
    <delete file="in/new.dat"/>
    <fileset id="texts" dir="in" includes="a*"/>
    <say refid="texts"/>
  </target>
  <target name="taken-back">
    <property name="replaced" value="old"/>
    <path id="grown" location="first"/>
    <make/>
    <echo>${replaced} ${toString:made.path} ${toString:grown} ${toString:made.live}</echo>
    <copy todir="out/taken-back"><fileset refid="made.set"/></copy>
    <made-say text="defined by a task"/>
    <append/>
    <antcall target="-inherits" inheritrefs="true"/>
    <append/>
  </target>
  <target name="-inherits">
    <append/>
    <made-say refid="made.path"/>
  </target>
  <target name="condition">
    <condition property="four" value="even" else="odd"><even value="4"/></condition>
    <condition property="three" value="even" else="odd"><and><isset property="four"/><lib:even value="3"/></and></condition>
    <echo>${four} ${three}</echo>
    <fail message="two is even"><condition><even value="2"/></condition></fail>
  </target>
  <target name="nested">
    <copy todir="out/nested/custom">
      <fileset dir="in"><custom classname="demo.Demo$$Short" classpathref="own"/></fileset>
      <mapper classname="demo.Demo$$Upper" classpathref="own"/>
    </copy>
    <concat><fileset dir="in"/><filterchain><filterreader classname="demo.Demo$$Shout" classpath="classes"/></filterchain></concat>
  </target>
  <target name="settings">
    <filter token="WHO" value="world"/>
    <defaultexcludes add="**/*.tmp"/>
    <echo file="out/settings/in/a.txt">hello @WHO@</echo>
    <echo file="out/settings/in/b.tmp"/>
    <copy todir="out/settings" filtering="true">
      <fileset dir="out/settings/in"/>
      <mapper classname="demo.Demo$$Upper" classpathref="own"/>
    </copy>
  </target>
  <target name="compiler">
    <javac srcdir="src" destdir="in" compiler="demo.Demo$$Compiler" includeantruntime="false">
      <compilerclasspath refid="own"/>
    </javac>
  </target>
  <target name="declared">
    <fileset id="shorts" dir="out/declared"><short/></fileset>
    <path id="wrapped"><fileset refid="shorts"/></path>
    <copy todir="out/declared"><fileset dir="in"/></copy>
    <echo>${toString:shorts}</echo>
    <pathconvert refid="wrapped" property="converted"/>
    <echo>${converted}</echo>
  </target>
  <target name="antlib">
    <lib:say text="from a jar"/>
    <lib:greet who="you"/>
    <lib:count/>
    <lib:count-too/>
    <count/>
  </target>
  <target name="macro">
    <twice text="one"/>
    <twice text="two"/>
    <say text="${said}"/>
    <presetdef name="warn"><say level="1" text="preset"/></presetdef>
    <warn/>
    <warn text="own"><string value="child"/></warn>
  </target>
  <target name="antcall">
    <antcall target="-sub"><param name="given" value="a parameter"/></antcall>
    <say text="${given} ${sub}"/>
    <count/>
  </target>
  <target name="-sub">
    <say text="${given}" property="sub"/>
    <say text="${sub}"/>
    <count/>
  </target>
  <target name="parallel">
    <parallel>
      <times><waitfor maxwait="30" maxwaitunit="second" checkevery="10"><isset property="right"/></waitfor></times>
      <say text="right" property="right"/>
      <sequential><local name="own"/><say text="1" property="own"/><say text="${own}" property="first"/></sequential>
      <sequential><local name="own"/><say text="2" property="own"/><say text="${own}" property="second"/></sequential>
    </parallel>
    <echo>${right} ${first} ${second}</echo>
  </target>
  <target name="container">
    <times>
      <echo>turn ${turn}</echo>
      <property name="inner" value="set in turn ${turn}"/>
      <twice text="macro ${turn}"/>
      <antcall target="-sub"><param name="given" value="${turn}"/></antcall>
    </times>
    <times catch="true">
      <fail message="failure ${turn}"/>
    </times>
    <times enhance="true"><echo/></times>
    <each><sequential><twice text="@{item}"/><warn text="@{item}"/></sequential></each>
  </target>
  <target name="target">
    <run/>
    <echo>${called}</echo>
  </target>
  <target name="-called" depends="-compile">
    <twice text="called"/>
    <property name="called" value="was called"/>
  </target>
  <target name="failure">
    <break how="plainly"/>
  </target>
  <target name="after-failure">
    <echo>${broken}</echo>
  </target>
  <target name="bad-attribute">
    <say colour="red"/>
  </target>
  <target name="bad-child">
    <mkdir dir="out"><say/></mkdir>
  </target>
  <target name="bad-reference">
    <say refid="nothing"/>
  </target>
  <target name="failure-in-macro">
    <breaking/>
  </target>
  <target name="crash">
    <break how="crash"/>
  </target>
  <target name="clean">
    <delete dir="classes"/>
    <delete file="classes.jar"/>
  </target>
  <target name="failure-in-container">
    <times>
      <sequential>
        <antcall target="-status"/>
      </sequential>
    </times>
  </target>
  <target name="-status">
    <break how="status"/>
  </target>
</project>
