// Signals, pipes and builds that run at once. scripts/faults.mjs kills a build at many more moments.
import { spawn, spawnSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import unzipper from "unzipper";
import { describeNeeding, environment, makeFolder, ROOT, runCommand, tsant, TSANT, until } from "../support/rig";

const project = (body) => `<project>${body}</project>`;
const KILLABLE = [TSANT[0], "-r", path.join(ROOT, "test/support/kill-at.js"), TSANT[1]];
const start = (dir, [program, ...args] = TSANT, env = {}) => spawn(program, args, { cwd: dir, env: environment(env) });
const temporaryFiles = (dir) => fs.readdirSync(dir).filter((name) => name.startsWith(".tsant-tmp-"));

describe("what another process has half written", () => {
  const files = { "build.xml": project('<echo file="out" message="${text}"/>'), out: "old" };
  const AFTER_OPENING = "2";

  function killed() {
    const dir = makeFolder(files);
    runCommand(KILLABLE, dir, { env: { KILL_AT: AFTER_OPENING } });
    expect([temporaryFiles(dir).length, fs.readFileSync(path.join(dir, "out"), "utf8")]).toEqual([1, "old"]);
    return dir;
  }

  test("is removed by the next build if the process is dead, but not by a dry run", () => {
    const dir = killed();
    expect([tsant(dir, ["--dry-run"]).status, temporaryFiles(dir).length]).toEqual([0, 1]);
    expect([tsant(dir).status, temporaryFiles(dir)]).toEqual([0, []]);
  });

  test("stays while the process lives, which then finishes", async () => {
    const dir = makeFolder(files);
    const paused = start(dir, [...KILLABLE, "-Dtext=first"], { KILL_AT: AFTER_OPENING, KILL_SIGNAL: "SIGSTOP" });
    await until(() => temporaryFiles(dir).length > 0);
    const during = [tsant(dir, ["-Dtext=second"]).status, temporaryFiles(dir).length];
    paused.kill("SIGCONT");
    expect([during, await once(paused, "exit")]).toEqual([
      [0, 1],
      [0, null],
    ]);
    expect(fs.readFileSync(path.join(dir, "out"), "utf8")).toBe("first");
  });

  test("stays for a day if it is another machine's", () => {
    const dir = makeFolder({ ...files, ".tsant-tmp-99999999-other-new": "", ".tsant-tmp-99999999-other-old": "" });
    fs.utimesSync(path.join(dir, ".tsant-tmp-99999999-other-old"), 1, 1);
    tsant(dir);
    expect(temporaryFiles(dir)).toEqual([".tsant-tmp-99999999-other-new"]);
  });
});

test("several builds at once on one archive all succeed, and leave the whole of one", async () => {
  const names = Array.from({ length: 30 }, (_, index) => `${index}.bin`).sort();
  const sources = ["a", "b", "c"];
  const contents = Object.fromEntries(
    sources.flatMap((source) => names.map((name) => [`${source}/${name}`, randomBytes(100_000)])),
  );
  const xml = project('<zip destfile="a.zip" basedir="${from}" modificationtime="0"/>'.repeat(3));
  const dir = makeFolder({ "build.xml": xml, ...contents });
  const exits = sources.map((source) => once(start(dir, [...TSANT, `-Dfrom=${source}`]), "exit"));
  expect((await Promise.all(exits)).map(([status]) => status)).toEqual([0, 0, 0]);
  const { files } = await unzipper.Open.file(path.join(dir, "a.zip"));
  const data = await Promise.all(files.map((entry) => entry.buffer()));
  const holds = (source) => names.every((name, index) => contents[`${source}/${name}`].equals(data[index]));
  expect([sources.filter(holds).length, temporaryFiles(dir)]).toEqual([1, []]);
});

describe("Ctrl-C", () => {
  /** Far more work than the test has time for. It takes no room on disk. */
  function endless(tasks, files = {}) {
    const dir = makeFolder({ "build.xml": project(tasks), "in/huge": "", ...files });
    fs.truncateSync(path.join(dir, "in/huge"), 2 ** 40);
    return dir;
  }

  async function interrupt(dir, isReady) {
    const running = start(dir);
    try {
      await until(() => isReady(String(running.pid)) || running.exitCode !== null);
      running.kill("SIGINT");
      await until(() => running.signalCode !== null || running.exitCode !== null);
      expect(running.signalCode).toBe("SIGINT");
    } finally {
      running.kill("SIGKILL");
    }
  }

  test("stops the workers of an archive, and the old one stays", async () => {
    const empty = Buffer.from("504b0506".padEnd(44, "0"), "hex");
    const dir = endless('<zip destfile="b.zip" basedir="in"/>', { "b.zip": empty });
    await interrupt(dir, () => temporaryFiles(dir).some((name) => fs.statSync(path.join(dir, name)).size > 0));
    expect(fs.readFileSync(path.join(dir, "b.zip"))).toEqual(empty);
  });

  test("stops a script that never ends", async () => {
    const script = 'var t = project.createTask("touch"); t.setFile(new java.io.File("on")); t.perform(); for (;;);';
    const dir = endless(`<script language="javascript">${script}</script>`);
    await interrupt(dir, () => fs.existsSync(path.join(dir, "on")));
  });

  describeNeeding(["javac", "pgrep"], "after javac", () => {
    test("stops a busy task, and the compiler's JVM", async () => {
      const tasks =
        '<javac srcdir="src" includeantruntime="no"/><touch file="on"/><checksum file="in/huge" property="p"/>';
      const dir = endless(tasks, { "src/A.java": "class A {}" });
      let children;
      await interrupt(dir, (parent) => {
        if (!fs.existsSync(path.join(dir, "on"))) return false;
        children = spawnSync("pgrep", ["-P", parent], { encoding: "utf8" }).stdout.trim();
        return true;
      });
      expect(children).toMatch(/^\d+$/);
      await until(() => /^(Z.*)?$/s.test(spawnSync("ps", ["-o", "stat=", "-p", children]).stdout.toString()));
    });
  });
});

describeNeeding(["sh", "head"], "a pipe", () => {
  const lines = Array.from({ length: 20_000 }, (_, index) => `line ${index}`);
  const files = {
    "build.xml": project(
      '<concat><file file="text"/></concat><exec executable="cat"><arg value="text"/></exec><touch file="end"/>',
    ),
    text: lines.join("\n"),
  };
  const piped = (dir, reader) =>
    runCommand(["sh", "-c", `{ "$@"; echo $? > status; } | ${reader}`, "sh", ...TSANT, "-emacs"], dir);

  test("that is closed lets the build finish in silence", () => {
    const dir = makeFolder(files);
    expect(piped(dir, "head -1")).toMatchObject({ stdout: expect.stringMatching(/^Buildfile.*\n$/), stderr: "" });
    expect([fs.readFileSync(path.join(dir, "status"), "utf8"), fs.existsSync(path.join(dir, "end"))]).toEqual([
      "0\n",
      true,
    ]);
  });

  test("that is slow gets every line", () => {
    const { stdout } = piped(makeFolder(files), "{ sleep 1; cat; }");
    expect(stdout.match(/^line .*/gm)).toEqual([...lines, ...lines]);
    expect(stdout).toContain("BUILD SUCCESSFUL");
  });
});
