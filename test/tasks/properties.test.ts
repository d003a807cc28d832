import { testCases } from "../support/cases";
import { build } from "../support/rig";

testCases("properties");

const project = (body) => `<project>${body}</project>`;

describe("<input>", () => {
  test("reads one line for each question, where Ant's first question swallows all piped input", () => {
    const xml = project(`<input addproperty="a"/><input addproperty="b" defaultvalue="red"/>
      <input addproperty="c"><handler type="secure"/></input><input addproperty="d"><handler type="greedy"/></input>
      <echo file="out">\${a}|\${b}|\${c}|\${d}</echo>`);
    const result = build(xml, { input: "Zoë\r\n\nhush\nthe\nrest\n" });
    expect(result.read("out")).toBe("Zoë|red|hush|the\nrest\n");
    expect(result.stdout + result.stderr).not.toContain("hush");
  });

  test("fails under -noinput", () => {
    const { status, stderr } = build(project("<input/>"), { args: ["-noinput"], input: "a\n" });
    expect(status).toBe(1);
    expect(stderr).toContain("Failed to read input from Console.");
  });

  test("looks answers up in a file", () => {
    const xml = project(`<input message="Go on?" validargs="y,n" addproperty="a"><handler type="propertyfile"/></input>
      <echo>answer \${a}</echo><input message="Other"><handler type="propertyfile"/></input>`);
    const result = build(xml, {
      files: { answers: "Go\\ on?=y" },
      env: { ANT_OPTS: "-Dant.input.properties=answers" },
    });
    expect(result.stdout).toContain("answer y");
    expect(result.stderr).toContain("Unable to find input for 'Other'");
  });
});

test.each([
  ['<tstamp><format property="a" pattern="H" timezone="Berlin"/></tstamp>', 'unknown zone "Berlin"'],
  ['<propertyfile file="a"><entry key="n" type="int" value="1000"/></propertyfile>', "writes n as 1,000"],
  ['<propertyfile file="a"><entry key="n" type="int" value="x"/></propertyfile>', '"x" does not fit'],
  ['<propertyfile file="a"><entry key="n" operation="+" default="x"/></propertyfile>', 'appends "null" to n'],
  ['<propertyfile file="a" comment="a&#10;b"/>', "later lines become entries"],
  ['<propertyfile file="indented"/>', 'indented line "a=1"'],
  ['<property file="marked"/>', "byte order mark"],
  ['<property file="indented" prefix="p"/>', "${a} stays unexpanded"],
  ['<xmlproperty file="build.xml" validate="true"/>', "does not check the file"],
])("%s warns", (body, warning) => {
  const { status, stdout, stderr } = build(project(body), { files: { indented: " a=1\nb=${a}", marked: "\ufeffa=1" } });
  expect(status).toBe(0);
  expect((stdout + stderr).split("\n").filter((line) => line.startsWith("tsant:"))).toEqual([
    expect.stringContaining(warning),
  ]);
});

test("<hostinfo> describes the loopback address", () => {
  const { stdout } = build(
    project('<hostinfo prefix="h" host="127.0.0.1"/><echo>${h.ADDR4} ${h.ADDR6} ${h.NAME}.${h.DOMAIN}</echo>'),
  );
  expect(stdout).toMatch(/\[echo\] 127\.0\.0\.1 :: [\w-]+\.[\w.-]+\n/);
});

test("<xmlproperty> names the line and the fault of a broken file", () => {
  const { stderr } = build(project('<xmlproperty file="a.xml"/>'), { files: { "a.xml": "<a>\n<b></a>" } });
  expect(stderr).toContain("Failed to load <dir>/a.xml");
  expect(stderr).toMatch(/tsant: .*a\.xml:2: .*\bb\b/);
});
