// Uses the package as a program does: its shipped files lie in node_modules, and it is loaded by its name.
import fs from "node:fs";
import path from "node:path";
import { makeFolder, ROOT, runCommand } from "../support/rig";

let dir;

function write(files) {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(dir, name)), { recursive: true });
    fs.writeFileSync(path.join(dir, name), content);
  }
}

function node(args, options) {
  const { status, stdout, stderr } = runCommand([process.execPath, ...args], dir, options);
  return { status, stdout: stdout.replaceAll(dir, "<dir>"), stderr: stderr.replaceAll(dir, "<dir>") };
}

/** Runs an ES module that has the library's exports, and gives what it passes to `report`. It must end by itself. */
function program(body, options) {
  const start = `import { BuildError, loadBuild } from "tsant"; const report = (it) => console.log(JSON.stringify(it));`;
  const { status, stdout, stderr } = node(["--input-type=module", "-e", start + body], options);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return JSON.parse(stdout);
}

const command = (...args) => node(["node_modules/tsant/bin/tsant.js", ...args]);

beforeAll(() => {
  dir = makeFolder({ "package.json": "{}" });
  const { files, dependencies } = JSON.parse(fs.readFileSync(path.join(ROOT, "package.json"), "utf8"));
  for (const name of ["package.json", ...files]) {
    fs.cpSync(path.join(ROOT, name), path.join(dir, "node_modules/tsant", name), { recursive: true });
  }
  for (const name of Object.keys(dependencies)) {
    fs.mkdirSync(path.dirname(path.join(dir, "node_modules", name)), { recursive: true });
    fs.symlinkSync(path.join(ROOT, "node_modules", name), path.join(dir, "node_modules", name));
  }
  write({
    "app/common.xml": `<project name="common"><target name="init" description="Starts"/></project>`,
    "app/build.xml": `<project name="app" default="jar">
      <import file="common.xml"/>
      <echo file="loaded.txt">read</echo>
      <property environment="env"/>
      <property name="who" value="nobody"/>
      <target name="greet" depends="init"><echo>Hello \${who}</echo></target>
      <target name="jar">
        <echo file="\${who}/a.txt">\${who}</echo>
        <sleep milliseconds="20"/>
        <parallel timeout="3600000"><jar destfile="\${who}.jar" basedir="\${who}"/></parallel>
        <script language="javascript">project.setProperty("script", project.getProperty("who"));</script>
        <loadresource property="packed"><zipentry zipfile="\${who}.jar" name="a.txt"/></loadresource>
      </target>
      <target name="fail"><fail status="7">No</fail></target>
    </project>`,
  });
});

describe("the package", () => {
  test("exports the same three values to require and import, and nothing behind them", () => {
    const result = program(`
      import { createRequire } from "node:module";
      const required = createRequire(process.cwd() + "/")("tsant"), imported = await import("tsant");
      const deep = await import("tsant/dist/cli.js").catch(({ code }) => code);
      report([Object.keys(required), Object.keys(required).every((it) => required[it] === imported[it]), deep]);`);
    expect(result).toEqual([["BuildError", "defineTask", "loadBuild"], true, "ERR_PACKAGE_PATH_NOT_EXPORTED"]);
  });

  test("compiles in a strict project, which then runs the examples of docs/library.md", () => {
    const page = fs.readFileSync(path.join(ROOT, "docs/library.md"), "utf8");
    const examples = page.matchAll(/^```\w+\n((?:\/\/|<!--) (\S+)[^\n]*\n.*?)^```/gms);
    write(Object.fromEntries([...examples].map(([, code, name]) => [`typed/${name}`, code])));
    const strict = { strict: true, exactOptionalPropertyTypes: true, skipLibCheck: false, types: [] };
    write({
      "typed/tsconfig.json": JSON.stringify({ compilerOptions: { ...strict, module: "node16", lib: ["es2022"] } }),
      "typed/globals.d.ts": "declare const console: { log(text: unknown): void; error(text: unknown): void };",
      "typed/src/a.txt": "one",
      "typed/wrong.cts": `import { defineTask, loadBuild } from "tsant";
        defineTask({
          attributes: { a: { type: "integer" }, b: { type: ["x", "y"], default: "x" }, c: { type: "boolean", required: true } },
          run(args) {
            const known: [number | undefined, "x" | "y", boolean] = [args.a, args.b, args.c];
            // @ts-expect-error: it may be absent
            args.a.toFixed();
            // @ts-expect-error: it is not declared
            args.d;
          },
        });
        // @ts-expect-error: the default does not fit the type
        defineTask({ attributes: { a: { type: "integer", default: "1" } }, run() {} });
        // @ts-expect-error: only a message has a level
        void loadBuild().then((build) => build.run([], { listener: (event) => event.level }));`,
    });
    const compiled = node([path.join(ROOT, "node_modules/typescript/bin/tsc"), "-p", "typed"]);
    expect(compiled).toEqual({ status: 0, stdout: "", stderr: "" });
    const ran = runCommand([process.execPath, "release.mjs"], path.join(dir, "typed"));
    expect(ran).toEqual({ status: 0, stdout: "index\n> index\nListed 1 files\n1\n", stderr: "" });
    expect(fs.readFileSync(path.join(dir, "typed/build/index.txt"), "utf8")).toBe("1.4/a.txt\n");
  });
});

describe("a loaded build", () => {
  test("lists its targets and has changed nothing", () => {
    const build = program(`report(await loadBuild("app"))`);
    expect(build).toMatchObject({
      file: "<dir>/app/build.xml",
      baseDir: "<dir>/app",
      name: "app",
      defaultTarget: "jar",
    });
    expect(build.targets.map(({ name }) => name)).toEqual(["greet", "jar", "fail", "init"]);
    expect(build.targets[0].depends).toEqual(["init"]);
    expect(build.targets[3]).toMatchObject({
      description: "Starts",
      location: { file: "<dir>/app/common.xml", line: 1 },
    });
    expect(fs.existsSync(path.join(dir, "app/loaded.txt"))).toBe(false);
  });

  test("tells a listener plain events, and prints the command's log only when asked", () => {
    const { events, log } = program(`
      const events = []; let log = "";
      const build = await loadBuild("app", { properties: { who: "you" } });
      await build.run(["greet"], { listener: (event) => events.push(event) });
      await build.run(["greet"], { output: { write: (text) => (log += text) } });
      report({ events, log });`);
    const inTargets = events.filter(({ kind, target }) => target || kind.startsWith("build"));
    expect(inTargets.map(({ kind }) => kind).join(" ")).toBe(
      "build-started target-started target-finished target-started task-started message task-finished target-finished build-finished",
    );
    const location = { file: "<dir>/app/build.xml", line: 6 };
    expect(inTargets[5]).toEqual({
      ...{ kind: "message", level: "warn", text: "Hello you", project: { name: "app", baseDir: "<dir>/app" } },
      ...{ target: { name: "greet", location }, task: { name: "echo", location } },
    });
    const untimed = (text) => text.replace(/Total time.*/, "");
    expect(untimed(log)).toBe(untimed(command("-f", "app", "-Dwho=you", "greet").stdout));
  });

  test("runs twice at once, each run with its own properties and environment", () => {
    const results = program(
      `const run = async (who) => (await loadBuild("app", { env: { WHO: who } })).run([], { properties: { who } });
      const results = await Promise.all([run("a"), run("b")]);
      report(results.map(({ properties }) => ["packed", "script", "env.WHO"].map((it) => properties.get(it)).join("")));`,
      { env: { ANT_ARGS: "-nonsense" } },
    );
    expect(results).toEqual(["aaa", "bbb"]);
  });

  test("rejects with a BuildError", () => {
    write({ "bad.xml": "<project>\n<target/></project>" });
    const errors = program(`
      const build = await loadBuild("app");
      const attempts = [build.run(["fail"]), build.run(["gret"]), loadBuild("none.xml"), loadBuild("bad.xml")];
      const errors = (await Promise.allSettled(attempts)).map(({ reason }) => reason);
      report(errors.map((it) => [it instanceof BuildError, String(it), it.status ?? it.hint]));`);
    expect(errors).toEqual([
      [true, "<dir>/app/build.xml:14: No", 7],
      [true, expect.stringContaining('Target "gret" does not exist'), expect.stringContaining("greet")],
      [true, "Buildfile: none.xml does not exist!", null],
      [true, "<dir>/bad.xml:2: target element appears without a name attribute", null],
    ]);
  });
});

describe("a task from a module", () => {
  function use(name, code, tasks, ...args) {
    write({ [name]: code, "use.xml": `<project><taskdef name="it" file="${name}"/>\n${tasks}</project>` });
    return command("-f", "use.xml", "-q", "-S", ...args);
  }
  const TASK = `defineTask({ run: (_, context) => context.log("ran", "warn") })`;
  const REQUIRE = `const { BuildError, defineTask } = require("tsant");`;

  test.each([
    ["plain.js", `${REQUIRE} module.exports = ${TASK}`],
    ["named.cjs", `${REQUIRE} module.exports = { it: ${TASK} }`],
    ["compiled.cjs", `${REQUIRE} exports.__esModule = true; exports.default = ${TASK}`],
    ["a #é.mjs", `import { defineTask } from "tsant"; await import("node:os"); export default ${TASK}`],
    ["named.mjs", `import { defineTask } from "tsant"; export const it = ${TASK}`],
  ])("loads from %s", (name, code) => {
    expect(use(name, code, "<it/>")).toEqual({ status: 0, stdout: "ran\n", stderr: "" });
  });

  test("gets typed attributes, text, resources and tasks", () => {
    const code = `module.exports = {
      attributes: { count: { type: "integer" }, isOn: { type: "boolean" }, to: { type: "file", default: "x" }, how: { type: ["a"] } },
      nested: ["text", "resources", "tasks"],
      async run(args, context) {
        context.setProperty("p", 5);
        const resources = context.resources().map((it) => it.name + "=" + Buffer.from(it.read()));
        context.log(JSON.stringify([args, context.text, resources]), "warn");
        await context.runTasks();
      } }`;
    const tasks = `<property name="n" value="3"/><it COUNT="\${n}" ison="yes">t\${n}<file file="package.json"/><echo>\${p}</echo></it>`;
    expect(use("all.js", code, tasks).stdout).toBe(
      '[{"count":3,"isOn":true,"to":"<dir>/x"},"t3",["package.json={}"]]\n5\n',
    );
  });

  const NEEDY = `module.exports = { attributes: { a: { type: "text", required: true } }, run() {} }`;
  test.each([
    [NEEDY, "<it/>", 'use.xml:2: <it> needs the "a" attribute.'],
    [NEEDY, '<it a="" b=""/>', `use.xml:2: it doesn't support the "b" attribute`],
    [NEEDY, '<it a=""><echo/></it>', `use.xml:2: it doesn't support the nested "echo" element.`],
    ["exports.run = () =>\n null.x", "<it/>", "(reading 'x')\ntsant: thrown at <dir>/bad.js:2\n"],
    ["exports.run = () => new Promise(() => {})", "<it/>", "use.xml:2: It waits for a promise that nothing is left"],
    ["exports.other = 1", "", "use.xml:1: <dir>/bad.js exports no task"],
    ["\nnot javascript", "", "use.xml:1: Could not load <dir>/bad.js: Unexpected identifier"],
    [`module.exports = { attributes: { a: "text" }, run() {} }`, "", 'The attribute "a" of <it> has no known type.'],
    ["exports.run = () => {}", '<taskdef name="x" file="none.js"/>', "use.xml:2: File <dir>/none.js does not exist"],
  ])("fails clearly for %j and %j", (code, tasks, message) => {
    const { status, stderr } = use("bad.js", code, tasks);
    expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
    expect(stderr).not.toMatch(/^\s+at |fault in tsant/m);
  });

  test("throws the BuildError of its own copy of the package", () => {
    const code = `${REQUIRE} exports.run = () => { throw new BuildError("No", { hint: "try yes", status: 4 }); }`;
    const { status, stderr } = use("own.js", code, "<it/>");
    expect([status, stderr]).toEqual([4, expect.stringContaining("<dir>/use.xml:2: No\ntsant: try yes\n")]);
  });

  (process.features.typescript ? test.skip : test)("says how to run TypeScript where Node cannot", () => {
    expect(use("task.ts", "", "").stderr).toMatch(/does not run TypeScript\ntsant: compile it with tsc/);
  });

  test.each(["--check", "--dry-run"])("is not loaded by %s", (flag) => {
    expect(use("exits.js", "process.exit(9)", '<it any="1"><thing/></it>', flag)).toMatchObject({
      status: 0,
      stderr: "",
    });
  });

  test.each(["cjs", "mjs"])("is loaded again once its .%s file has changed", (extension) => {
    const start = extension === "cjs" ? "module.exports =" : "export default";
    write({ "again.xml": `<project><taskdef name="it" file="again.${extension}"/><it/></project>` });
    const values = program(`
      import { writeFileSync } from "node:fs";
      const values = [];
      for (const value of [1, 22]) {
        writeFileSync("again.${extension}", "${start} { run: (_, it) => it.setProperty('p', " + value + ") }");
        values.push((await (await loadBuild("again.xml")).run()).properties.get("p"));
      }
      report(values);`);
    expect(values).toEqual(["1", "22"]);
  });
});
