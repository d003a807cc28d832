// Generated builds: one with the shape of an IDE's project, and one that is all calls.
const times = (count, item) => Array.from({ length: count }, (_, index) => item(index)).join("\n");

const source = (n) => `package app;
public class Part${n} {
  public java.util.List<String> names(java.util.List<Integer> numbers) {
    return numbers.stream().filter(number -> number > ${n}).map(String::valueOf).collect(java.util.stream.Collectors.toList());
  }
}`;

const conditions = (step) =>
  times(
    5,
    (n) => `    <condition property="has.${step}.${n}"><and><isset property="setting.${n}"/>
      <not><equals arg1="\${setting.${step}}" arg2="" trim="true"/></not><or><available file="src"/><istrue value="\${flag}"/></or>
    </and></condition>`,
  );

const macro = (
  step,
) => `    <macrodef name="run${step}" uri="urn:ide"><attribute name="main" default="\${main.class}"/><element name="customize" optional="true"/>
      <sequential><java classname="@{main}" fork="true"><classpath><path path="\${run.classpath}"/></classpath>
        <syspropertyset><propertyref prefix="run."/><mapper type="glob" from="run.*" to="*"/></syspropertyset><customize/>
      </java></sequential></macrodef>`;

/** Like a NetBeans project: a long imported file of conditions, macros and unused targets, then compile, copy and jar. */
export const IDE_PROJECT = {
  "build.xml": '<project name="app" default="jar"><import file="ide/build-impl.xml"/></project>',
  "ide/project.properties": `main.class=app.Part0\nclasses=build/classes\n${times(80, (n) => `setting.${n}=\${classes}/${n}`)}`,
  "ide/build-impl.xml": `<project name="app-impl" basedir="..">
  <target name="-properties"><property file="ide/private.properties"/><property file="ide/project.properties"/></target>
${times(20, (n) => `  <target name="-init-${n}" depends="-properties">\n${conditions(n)}\n${macro(n)}\n  </target>`)}
${times(110, (n) => `  <target name="debug-${n}" depends="init" if="debugging">\n${conditions(n).split("\n").slice(0, 6).join("\n")}\n${macro(n)}\n  </target>`)}
  <target name="init" depends="${times(20, (n) => `-init-${n}`).replaceAll("\n", ",")}"/>
  <target name="-warn" if="already.built"><echo>Cycle detected</echo></target>
  <target name="deps-jar" depends="init">
    <mkdir dir="build"/><delete file="build/built.properties" quiet="true"/>
    <propertyfile file="build/built.properties"><entry key="\${basedir}" value=""/></propertyfile>
    <antcall target="-warn"/><antcall target="-warn"/><antcall target="-warn"/>
  </target>
  <target name="compile" depends="deps-jar">
    <mkdir dir="\${classes}"/>
    <javac srcdir="src" destdir="\${classes}" includeantruntime="false" debug="true"/>
    <copy todir="\${classes}"><fileset dir="src" excludes="**/*.java"/></copy>
  </target>
  <target name="jar" depends="compile">
    <jar destfile="out" basedir="\${classes}"><manifest><attribute name="Main-Class" value="\${main.class}"/></manifest></jar>
  </target>
</project>`,
  "src/app/messages.properties": "greeting=Hello",
  ...Object.fromEntries(Array.from({ length: 100 }, (_, n) => [`src/app/Part${n}.java`, source(n)])),
};

export const CALLS = `<project default="all">
  <macrodef name="step"><attribute name="n"/><sequential><local name="p"/><property name="p" value="@{n}"/></sequential></macrodef>
  <macrodef name="hundred-steps"><sequential>${times(100, (n) => `<step n="${n}"/>`)}</sequential></macrodef>
  <macrodef name="hundred-calls"><sequential>${times(100, (n) => `<antcall target="one"><param name="n" value="${n}"/></antcall>`)}</sequential></macrodef>
  <target name="one"><property name="q" value="\${n}"/></target>
  <target name="all">${times(20, () => "<hundred-calls/>")}${times(200, () => "<hundred-steps/>")}</target>
</project>`;
