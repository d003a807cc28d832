import { build, tsant } from "../support/rig";

const AU = 'xmlns:au="antlib:org.apache.ant.antunit"';

function runSuite(body: string, { inside = "<au:plainlistener/>", attributes = "", after = "" } = {}) {
  const runner = `<au:antunit ${attributes}><file file="suite.xml"/>${inside}</au:antunit>`;
  return build(
    `<project default="t" ${AU}><property name="outer" value="1"/><path id="ref"/><target name="t">${runner}${after}</target></project>`,
    { files: { "suite.xml": `<project ${AU}>${body}</project>`, "a.txt": "Alpha", "b.txt": "Beta" } },
  );
}

function outcomes(stdout: string) {
  return Object.fromEntries([...stdout.matchAll(/Target: (\S+) +(took|FAILED|caused)/g)].map((m) => [m[1], m[2]]));
}

/** An assertion, its opposite, content under which the first passes, and content under which the second does. */
const PAIRS = [
  ["True", "False", '><istrue value="on"/>', '><istrue value="off"/>'],
  ["Equals", "NotEquals", 'expected="$${p}" actual="VALUE" casesensitive="no">', 'expected="a" actual="A">'],
  [
    "Matches",
    "DoesntMatch",
    'string="a&#10;b" pattern="^B" multiline="on" casesensitive="no">',
    'string="a" pattern="b">',
  ],
  ["PropertySet", "PropertyNotSet", 'name="p">', 'name="q">'],
  ["PropertyEquals", "PropertyNotEquals", 'name="p" value="value">', 'name="q" value="${q}">'],
  ["PropertyContains", "PropertyDoesntContain", 'name="p" value="alu">', 'name="p" value="ALU">'],
  ["ReferenceSet", "ReferenceIsNotSet", 'refid="a">', 'refid="q">'],
  ["LogContains", "LogDoesntContain", 'text="onetwo" level="verbose">', 'text="two">'],
  ["FileExists", "FileDoesntExist", 'file="a.txt">', 'file="q">'],
  ["ResourceExists", "ResourceDoesntExist", 'resource="a.txt">', 'resource="q">'],
  ["RefResourceExists", "RefResourceDoesntExist", 'refid="a">', 'refid="absent">'],
  ["NestedResourceExists", "NestedResourceDoesntExist", '><file file="a.txt"/>', '><file file="q"/>'],
  ["ResourceContains", "ResourceDoesntContain", 'resource="a.txt" value="lph">', 'resource="a.txt" value="alp">'],
  ["RefResourceContains", "RefResourceDoesntContain", 'refid="a" value="lph">', 'refid="a" value="q">'],
  ["FilesMatch", "FilesDiffer", 'expected="a.txt" actual="a.txt">', 'expected="a.txt" actual="b.txt">'],
  ["DestIsUptodate", "DestIsOutofdate", 'src="old" dest="a.txt">', 'src="a.txt" dest="old">'],
];

describe("assertions", () => {
  const target = (test: string, name: string, content: string) =>
    `<target name="test${name}${test}"><au:assert${name} ${content}</au:assert${name}></target>`;
  const setUp = `<target name="setUp">
    <property name="p" value="value"/><file id="a" file="a.txt"/><file id="absent" file="q"/><path id="path"/>
    <touch file="old" millis="1000000"/><echo>one</echo><echo level="verbose">two</echo></target>`;
  let results: Record<string, string>;
  beforeAll(() => {
    const pairs = PAIRS.flatMap(([yes, no, holds, fails]) =>
      [yes, no].flatMap((name) => [target("Holds", name, holds), target("Fails", name, fails)]),
    );
    const types = [
      target("Holds", "ReferenceIsType", 'refid="path" type="path">'),
      target("Fails", "ReferenceIsType", 'refid="a" type="path">'),
    ];
    results = outcomes(runSuite(setUp + [...pairs, ...types].join("")).stdout);
  });

  test.each(PAIRS)("assert%s and assert%s", (yes, no) => {
    const names = [`${yes}Holds`, `${yes}Fails`, `${no}Holds`, `${no}Fails`];
    expect(names.map((name) => results[`test${name}`])).toEqual(["took", "FAILED", "FAILED", "took"]);
  });

  test("assertReferenceIsType", () => {
    expect([results.testReferenceIsTypeHolds, results.testReferenceIsTypeFails]).toEqual(["took", "FAILED"]);
  });
});

test("failures are told from errors, also through macros and calls", () => {
  const { stdout, stderr, status } = runSuite(`
    <target name="inner"><au:fail message="deep"/></target>
    <target name="testCall"><antcall target="inner"/></target>
    <target name="testError"><fail/></target>
    <target name="testExpected"><au:expectfailure expectedMessage="deep"><antcall target="inner"/></au:expectfailure></target>
    <target name="testOtherMessage"><au:expectfailure expectedMessage="a"><fail>b</fail></au:expectfailure></target>
    <target name="testNoFailure"><au:expectfailure message="mine"><echo/></au:expectfailure></target>
    <target name="test"><fail/></target>`);
  expect(outcomes(stdout)).toEqual({
    testCall: "FAILED",
    testError: "caused",
    testExpected: "took",
    testOtherMessage: "FAILED",
    testNoFailure: "FAILED",
  });
  expect(stdout).toContain("Message: deep\n");
  expect(stdout).toContain("Message: mine\n");
  expect(stderr).toContain("Tests failed with 3 failures and 1 error\n");
  expect(status).toBe(1);
});

test("fixtures surround each test, which has a project of its own", () => {
  const note = (name: string, more = "") =>
    `<target name="${name}"><echo file="order" append="true">${name}:\${p} </echo>${more}</target>`;
  const tests = note("testA", '<property name="p" value="A"/><fail/>') + note("testB");
  const fixtures = ["suiteSetUp", "setUp", "tearDown", "suiteTearDown"].map((name) => note(name)).join("");
  expect(
    runSuite(fixtures + tests)
      .read("order")
      .replaceAll(":${p}", ""),
  ).toBe("suiteSetUp setUp testA tearDown:A setUp testB tearDown suiteTearDown ");
});

test("a test gets only the properties and references that are passed", () => {
  const suite = '<target name="testIt"><au:assertPropertySet name="outer"/><au:assertReferenceSet refid="r"/></target>';
  const inside = '<propertyset><propertyref name="outer"/></propertyset><reference refid="ref" torefid="r"/>';
  expect(runSuite(suite, { inside }).status).toBe(0);
  const result = runSuite(suite, { attributes: 'failOnError="no" errorProperty="e"', after: "<echo>e=${e}</echo>" });
  expect(result.stdout).toMatch(/Expected property 'outer'[^]*e=true/);
  expect(result.status).toBe(0);
});

test("the log is a resource, and its lines can be kept apart", () => {
  const { status } = runSuite(`<target name="testIt"><echo>ab</echo><echo>c</echo>
    <loadresource property="log"><au:logcontent/></loadresource><au:assertEquals expected="abc" actual="\${log}"/>
    <au:assertFalse><au:logcontains text="bc" mergeLines="false"/></au:assertFalse></target>`);
  expect(status).toBe(0);
});

test("listeners write reports", () => {
  const { read, dir } = runSuite('<target name="testIt"><echo>said</echo><au:fail message="a &lt; b"/></target>', {
    inside: `<au:plainlistener sendLogTo="file" toDir="out" logLevel="info"/>
      <au:xmllistener toDir="out"/><au:failurelistener file="again.xml"/>`,
  });
  expect(read("out/TEST-suite_xml.txt")).toMatch(/Tests run: 1, Failures: 1, Errors: 0[^]*\nsaid\n/);
  expect(read("out/TEST-suite_xml.xml")).toMatch(/<testcase name="testIt">\s*<failure message="a &lt; b"/);
  expect(tsant(dir, ["-f", "again.xml"]).stderr).toContain("suite.xml:1: a < b");
});
