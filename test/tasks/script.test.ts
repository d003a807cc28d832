import fc from "fast-check";
import { modernize } from "../../tasks/script/guest/dialect";
import { testCases } from "../support/cases";
import { build } from "../support/rig";

// Recorded with Rhino on Ant's classpath.
testCases("script");

const run = (body: string, more = "") =>
  build(`<project default="t">${more}<target name="t">${body}</target></project>`);
const script = (code: string) => `<script language="javascript"><![CDATA[${code}]]></script>`;

test.each([
  ["print(project.baseDir instanceof java.io.File, project instanceof java.io.File)", "true false"],
  [
    String.raw`var s = new java.lang.String("a.b"); print(s.length(), s.split("\\.")[1], s.replaceAll("(\\w)\\.", "$1-"))`,
    "3 b a-b",
  ],
  [
    'print("ab".matches("a"), "ab".equalsIgnoreCase("AB"), "a".compareTo("c"), "ab".contains("b"))',
    "false true -2 true",
  ],
  ['load("nashorn:mozilla_compat.js"); print(new (Java.type("java.io.File"))("a/b").name, 1)', "b 1"],
  ["var all = ''; for each (x in { a: 1, b: 2 }) for each (var y in [x, 'in']) all += y; print(all)", "1in2in"],
  ['print("for each (a.length()", /\\.length\\(/.test(".length("), "ab".length())', "for each (a.length() true 2"],
  [
    "importPackage(java.io, java.lang); importClass(java.util.Vector); print(new File(String(1)), new Vector())",
    "1 []",
  ],
  ['var t = project.createTask("fail"); t.message = "m"; try { t.perform() } catch (e) { print(e.getMessage()) }', "m"],
  ['importClass(java.net.Socket); java.lang.System.out.print("unused")', "unused"],
])("%s", (code, output) => {
  expect(run(script(code))).toMatchObject({ status: 0, stdout: expect.stringContaining(`[script] ${output}\n`) });
});

test("a script sets up a task of a target that has not run", () => {
  const { stdout } = run(
    script('greet.setMessage("set"); sub.execute()'),
    '<target name="sub"><echo id="greet"/></target>',
  );
  expect(stdout).toContain("[echo] set");
});

test.each([
  ["new java.net.Socket()", "TypeError: tsant does not provide the Java class java.net.Socket."],
  ["java.lang.Runtime.getRuntime()", "TypeError: tsant does not provide the Java class java.lang.Runtime."],
  ["project.frob()", "TypeError: project.frob is not a function"],
  ["var = 1", "SyntaxError"],
  ['throw new org.apache.tools.ant.BuildException("stop")', "stop"],
  ['java.lang.Integer.parseInt("x")', 'java.lang.NumberFormatException: For input string: "x"'],
])("%s fails with its line", (code, message) => {
  const first = Number(/build\.xml:(\d+): /.exec(run(script("self.fail('here')")).stderr)?.[1]);
  expect(run(script(`\n\n${code}\n`)).stderr).toContain(`build.xml:${first + 2}: ${message}`);
});

test.each([
  ['<script language="groovy">1</script>', "JavaScript only, not in groovy"],
  [script('var t = project.createTask("echo"); t.setFrob(1); t.perform()'), 'support the "frob" attribute'],
  [script('project.executeTarget("t")'), "Scripts call each other more than"],
  [`<parallel timeout="200">${script("while (true);")}</parallel>`, "timed out"],
  [
    '<condition property="p"><scriptcondition language="js">t.execute()</scriptcondition></condition>',
    "cannot run a task",
  ],
])("%s is refused", (body, message) => {
  expect(run(body)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
});

test("rewriting keeps every line's number, and leaves strings alone", () => {
  const piece = fc.constantFrom("for each", "\n", "(", ")", " in ", ".length", "/", "*", '"', "'", "\\", "a");
  const property = fc.property(fc.array(piece, { maxLength: 30 }), (pieces) => {
    const text = pieces.join("");
    expect(modernize(text).split("\n")).toHaveLength(text.split("\n").length);
    expect(modernize(JSON.stringify(text))).toBe(JSON.stringify(text));
  });
  fc.assert(property, { seed: 1 });
});
