import fs from "node:fs";
import path from "node:path";
import { describeUnprivileged, makeFolder, ROOT, runCommand, seededRandom, tsant, UNPRIVILEGED } from "../support/rig";

describe("a code cache", () => {
  const random = seededRandom(1);
  const flip = (bytes) => bytes.map((byte, at) => (at > 64 && random(50) === 0 ? ~byte : byte));
  const home = makeFolder({ "build.xml": "<project><echo>hello</echo></project>" });
  const run = () => runCommand([process.execPath, "bin/tsant.js"], home);
  const caches = () =>
    fs
      .readdirSync(path.join(home, "dist/cache"), { recursive: true, encoding: "utf8" })
      .filter((name) => /core-.*\.bin$/.test(name))
      .map((name) => path.join(home, "dist/cache", name));

  beforeAll(() => {
    const filter = (file) => file !== path.join(ROOT, "dist/cache");
    for (const name of ["bin", "dist"])
      fs.cpSync(path.join(ROOT, name), path.join(home, name), { recursive: true, filter });
    run();
  });

  test.each([
    ["has wrong bytes", flip],
    ["is cut short", (bytes) => bytes.subarray(0, 5000)],
    ["is all zeros", (bytes) => Buffer.alloc(bytes.length)],
    ["is empty", () => Buffer.alloc(0)],
  ])("that %s is made again", (_, damage) => {
    const [file] = caches();
    const damaged = Buffer.from(damage(fs.readFileSync(file)));
    fs.writeFileSync(file, damaged);
    expect(run()).toMatchObject({ status: 0, stdout: expect.stringContaining("[echo] hello"), stderr: "" });
    expect(fs.readFileSync(file).equals(damaged)).toBe(false);
  });

  test("is saved again after a new kind of build, and then stays, also when V8's flags were turned", () => {
    fs.writeFileSync(
      path.join(home, "merge.xml"),
      `<project><zip destfile="one.zip" basedir="." includes="build.xml"/><delete file="all.jar"/>
        <jar destfile="all.jar"><zipgroupfileset file="one.zip"/></jar><checksum file="all.jar" property="p"/></project>`,
    );
    const stamps = () => {
      const folder = path.dirname(caches()[0]);
      return fs.readdirSync(folder).map((name) => [name, fs.statSync(path.join(folder, name)).mtimeMs]);
    };
    const merge = () => runCommand([process.execPath, "bin/tsant.js", "-f", "merge.xml"], home);
    const before = fs.statSync(caches()[0]).size;
    expect(merge()).toMatchObject({ status: 0, stderr: "" });
    expect(fs.statSync(caches()[0]).size).toBeGreaterThan(before);
    const saved = stamps();
    merge();
    expect(stamps()).toEqual(saved);
  });

  describeUnprivileged("of an installation that may not be written to", () => {
    test("goes on in the user's cache folder, if tsant has one", () => {
      const cache = makeFolder();
      const env = { XDG_CACHE_HOME: cache };
      const runLocked = () => runCommand([...UNPRIVILEGED, process.execPath, "bin/tsant.js"], home, { env });
      const kept = () => fs.readdirSync(cache, { recursive: true, encoding: "utf8" }).map((it) => path.join(cache, it));
      const stamps = () => kept().map((file) => [file, fs.statSync(file).mtimeMs]);
      fs.rmSync(path.join(home, "dist/cache"), { recursive: true });
      fs.chmodSync(path.join(home, "dist"), 0o555);
      try {
        runLocked();
        expect(kept()).toEqual([]);
        fs.mkdirSync(path.join(cache, "tsant"));
        runLocked();
        const core = kept().find((file) => /core-.*\.bin$/.test(file));
        expect(fs.statSync(path.dirname(core)).mode & 0o777).toBe(0o700);
        const saved = stamps();
        expect(runLocked()).toMatchObject({ status: 0, stdout: expect.stringContaining("[echo] hello"), stderr: "" });
        expect(stamps()).toEqual(saved);
      } finally {
        fs.chmodSync(path.join(home, "dist"), 0o755);
      }
    });
  });
});

describe("behind a link named ant", () => {
  function antHome(folders) {
    const dir = makeFolder({
      "build.xml": "<project><echo>${ant.home}</echo></project>",
      "links/readme": "",
      "apache/bin/ant": "",
      "apache/lib/ant.jar": "",
    });
    fs.chmodSync(path.join(dir, "apache/bin/ant"), 0o755);
    fs.symlinkSync(path.join(ROOT, "bin/tsant.js"), path.join(dir, "links/ant"));
    fs.symlinkSync(process.execPath, path.join(dir, "links/node"));
    const env = { PATH: folders.map((name) => path.join(dir, name)).join(":"), ANT_HOME: undefined };
    return /\[echo\] (.*)/.exec(runCommand(["ant"], dir, { env }).stdout.replace(dir + "/apache", "apache"))[1];
  }

  test("tsant does not take itself for Ant", () => expect(antHome(["links"])).toBe("${ant.home}"));
  test("--verify starts Ant's launcher if the link has replaced Ant's script", () => {
    const java = '#!/bin/sh\necho "$@" >"$0.arguments"\n';
    const dir = makeFolder({
      "p/build.xml": "<project/>",
      "apache/bin/readme": "",
      "apache/lib/ant.jar": "",
      "jdk/bin/java": java,
    });
    fs.chmodSync(path.join(dir, "jdk/bin/java"), 0o755);
    fs.symlinkSync(path.join(ROOT, "bin/tsant.js"), path.join(dir, "apache/bin/ant"));
    tsant(path.join(dir, "p"), ["--verify"], { env: { ANT_HOME: `${dir}/apache`, JAVA_HOME: `${dir}/jdk` } });
    expect(fs.readFileSync(`${dir}/jdk/bin/java.arguments`, "utf8")).toContain("ant.launch.Launcher -noinput");
  });

  test("tsant finds the Ant further down the PATH", () => expect(antHome(["links", "apache/bin"])).toBe("apache"));
});

test("--licenses has the notice of every package whose code is in the bundle", () => {
  const { status, stdout } = tsant(makeFolder(), ["--licenses"]);
  const chunks = fs.readdirSync(path.join(ROOT, "dist")).filter((name) => name.endsWith(".js"));
  const code = chunks.map((name) => fs.readFileSync(path.join(ROOT, "dist", name), "latin1")).join("\n");
  const bundled = new Set([...code.matchAll(/^\/\/.*node_modules\/((?:@[^/]+\/)?[^/]+)/gm)].map(([, name]) => name));
  expect(status).toBe(0);
  expect([...bundled]).toContain("chalk");
  expect([...bundled].filter((name) => !stdout.includes(`=\n${name} `))).toEqual([]);
  expect(stdout).toContain("Permission is hereby granted");
});
