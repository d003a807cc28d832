import fc from "fast-check";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { splitCommandLine } from "../../types/process/command-line";
import { testCases } from "../support/cases";
import { build, describeNeeding, environment, makeFolder, TSANT, until } from "../support/rig";

testCases("process");

const project = (body) => `<project>${body}</project>`;

describeNeeding(["sh"], "child processes", () => {
  const waiting = "trap 'echo > stopped; exit' TERM; echo > started; while [ -e build.xml ]; do sleep 0.05; done";

  test.each(["SIGINT", "SIGTERM"])("%s stops the child and the build", async (signal) => {
    const dir = makeFolder({
      "wait.sh": waiting,
      "build.xml": project('<exec executable="sh"><arg value="wait.sh"/></exec><touch file="after"/>'),
    });
    const running = spawn(TSANT[0], TSANT.slice(1), { cwd: dir, env: environment(), stdio: "ignore" });
    await until(() => existsSync(join(dir, "started")));
    running.kill(signal);
    expect(await once(running, "exit")).toEqual([null, signal]);
    await until(() => existsSync(join(dir, "stopped")));
    expect(existsSync(join(dir, "after"))).toBe(false);
  });

  test("a signal at the very start of a child stops it", async () => {
    const dir = makeFolder({
      "wait.sh": waiting,
      "build.xml": project('<exec executable="sh"><arg value="wait.sh"/></exec>'),
      "interrupt.js": `
        const processes = require("node:child_process"), { spawn } = processes;
        processes.spawn = (...args) => {
          const child = spawn(...args);
          while (!require("node:fs").existsSync("started"));
          process.kill(process.pid, "SIGINT");
          return child;
        };`,
    });
    const args = ["--require", "./interrupt.js", TSANT[1]];
    const running = spawn(TSANT[0], args, { cwd: dir, env: environment(), stdio: "ignore" });
    expect(await once(running, "exit")).toEqual([null, "SIGINT"]);
    await until(() => existsSync(join(dir, "stopped")));
  });

  test("a spawned program outlives the build", async () => {
    const { status, dir } = build(project('<exec executable="sh" spawn="true"><arg value="wait.sh"/></exec>'), {
      files: { "wait.sh": "while [ -e build.xml -a ! -e go ]; do sleep 0.05; done; echo > done" },
    });
    expect([status, existsSync(join(dir, "done"))]).toEqual([0, false]);
    writeFileSync(join(dir, "go"), "");
    await until(() => existsSync(join(dir, "done")));
  });

  test("streams work without a temporary folder", () => {
    const { stdout } = build(project('<exec executable="cat" inputstring="through"/>'), { env: { TMPDIR: "/none" } });
    expect(stdout).toContain("[exec] through");
  });

  test("the verbose log holds no password", () => {
    const { stdout } = build(
      project(`<exec executable="true">
        <arg line="-storepass hidden1 --password=hidden2 shown"/><env key="API_TOKEN" value="hidden3"/>
        <redirector inputstring="hidden4" loginputstring="false"/>
      </exec>`),
      { args: ["-v"] },
    );
    expect(stdout).toContain("'shown'");
    expect(stdout).not.toMatch(/hidden\d/);
  });

  test("output that cannot be saved gets a warning", () => {
    const { status, stderr } = build(
      project('<exec executable="echo"><redirector output="none/a" createemptyfiles="false"/></exec>'),
    );
    expect([status, stderr]).toEqual([0, expect.stringContaining("[output-lost]")]);
  });
});

test("quoted words come back from a command line as they were", () => {
  const quote = (word) => `'${word.replaceAll("'", `'"'"'`)}'`;
  const words = fc.array(fc.string({ unit: fc.constantFrom(..." \t'\"\\a$1") }));
  fc.assert(
    fc.property(words, (list) => void expect(splitCommandLine(list.map(quote).join("  "))).toEqual(list)),
    { seed: 1 },
  );
});
