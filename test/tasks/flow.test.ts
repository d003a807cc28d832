import { testCases } from "../support/cases";
import { NO_ANT, build, tsant } from "../support/rig";

testCases("flow");

const macro = (declarations: string, body: string, call = "<m/>") =>
  `<macrodef name="m">${declarations}<sequential>${body}</sequential></macrodef><target name="t">${call}</target>`;

describe("recursion without end", () => {
  test.each([
    ["a macro", macro("", "<m/><m/>"), "2000 levels deep"],
    ["a macro under retry", macro("", '<retry retrycount="5"><m/></retry>'), "2000 levels deep"],
    ["a macro under parallel", macro("", "<parallel><m/><m/></parallel>"), "more than"],
    ["a growing attribute", macro('<attribute name="a" default="x"/>', '<m a="@{a}@{a}"/>'), "20000000 characters"],
    [
      "growing elements",
      macro('<element name="e" implicit="on"/>', "<m><e/><e/></m>", "<m><echo/></m>"),
      "200000 elements",
    ],
    ["an include", '<include file="build.xml" as="a"/><target name="t"/>', "2000 levels deep"],
    ["an antlib", '<typedef file="antlib.xml"/>', "2000 levels deep"],
    [
      "calls",
      '<target name="t"><antcall target="u"/></target><target name="u"><subant target="t" failonerror="no" buildpath="."/></target>',
      "500 levels deep",
    ],
  ])("%s is refused briefly, even under -k", (_, body, limit) => {
    const files = { "antlib.xml": '<antlib><typedef file="antlib.xml"/></antlib>' };
    const { status, stderr } = build(`<project>${body}</project>`, { args: ["-k", "t"], files });
    expect(stderr).toMatch(new RegExp(`\\.xml:1: .*${limit}.*never ends`, "i"));
    expect(stderr.length).toBeLessThan(400);
    expect(status).toBe(1);
  });
});

describe("Java classes", () => {
  const files = { "lib/org/example/Thing.class": "" };
  const defining = (task: string, use: string) =>
    build(
      `<project><${task} name="thing" classname="org.example.Thing" classpath="lib"/><echo>defined</echo>${use}</project>`,
      { files, ...NO_ANT },
    );

  test.each([
    ["taskdef", '<thing any="1"><nested/></thing>', "task"],
    ["typedef", "<path><thing/></path>", "type"],
    ["componentdef", '<condition property="p"><thing/></condition>', "type"],
  ])("%s succeeds, and with no Ant a use fails naming the class", (task, use, noun) => {
    const { stdout, stderr } = defining(task, use);
    expect(stdout).toContain("[echo] defined");
    expect(stderr).toContain(`build.xml:1: The ${noun} <thing> is the Java class org.example.Thing`);
  });

  test.each(["projecthelper", "propertyhelper"])("%s is refused with the way out", (name) => {
    expect(build(`<project><${name}><x/></${name}></project>`).stderr).toMatch(/does not support.*with Ant/);
  });
});

describe("files in a jar", () => {
  const files = {
    "src/org/example/antlib.xml": '<antlib><presetdef name="hi"><echo>hello</echo></presetdef></antlib>',
    "src/org/a.xml": '<project name="a"><import file="example/b.xml"/></project>',
    "src/org/example/b.xml": '<project name="b"><echo>${ant.file.b} ${ant.file.type.b}</echo></project>',
    "antlib.xml": '<project xmlns:x="antlib:org.example"><x:hi/></project>',
    "import.xml": '<project><import><javaresource name="org/a.xml" classpath="libs/x.jar"/></import></project>',
  };
  let dir: string;
  beforeAll(() => {
    ({ dir } = build('<project><zip destfile="libs/x.jar" basedir="src"/></project>', { files }));
  });

  test.each(["libs", "libs/x.jar", "src"])("an antlib: namespace is loaded from -lib %s", (lib) => {
    expect(tsant(dir, ["-lib", lib, "-f", "antlib.xml"]).stdout).toContain("[x:hi] hello");
  });

  test("an imported entry imports its neighbour", () => {
    expect(tsant(dir, ["-f", "import.xml"]).stdout).toContain("jar:file:<dir>/libs/x.jar!/org/example/b.xml url");
  });
});

test("a branch that <parallel> gave up starts no further task", () => {
  const { stdout } = build(`<project default="t" xmlns:au="antlib:org.apache.ant.antunit"><target name="t">
    <au:expectfailure><parallel failonany="true">
      <sequential><waitfor checkevery="5"><isset property="go"/></waitfor><echo>late</echo></sequential><fail/>
    </parallel></au:expectfailure>
    <property name="go" value="1"/><sleep milliseconds="100"/><echo>end</echo></target></project>`);
  expect(stdout).toContain("end");
  expect(stdout).not.toContain("late");
});

test("including a project without a name warns about its odd prefix", () => {
  const files = { "a.xml": '<project><target name="t"/></project>' };
  expect(build('<project><include file="a.xml"/></project>', { files }).stderr).toContain("[nameless-include]");
});
