// A full disk and refused permissions, for real.
import { spawnSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { describeUnprivileged, makeFolder, runCommand, TSANT, UNPRIVILEGED } from "../support/rig";

/** Each makes `out/f` from `in/f`, or changes it. */
const TASKS = {
  zip: '<zip destfile="out/f" basedir="in"/>',
  update: '<zip destfile="out/f" basedir="in" update="true"/>',
  jar: '<jar destfile="out/f" basedir="in"/>',
  tar: '<tar destfile="out/f" basedir="in"/>',
  gzip: '<gzip src="in/f" destfile="out/f"/>',
  copy: '<copy file="in/f" todir="out"/>',
  concat: '<concat destfile="out/f" binary="true"><file file="in/f"/></concat>',
};
const FULL_DISK_TASKS = {
  ...TASKS,
  move: '<move file="in/f" todir="out"/>',
  unzip: '<zip destfile="in.zip" basedir="in"/><unzip src="in.zip" dest="out"/>',
  append: '<concat destfile="out/f" append="true" binary="true"><file file="in/f"/></concat>',
  echo: '<echo file="out/f" append="true">${long}</echo>',
  replace: '<replace file="out/f" token="PK" value="${long}"/>',
  replaceregexp: '<replaceregexp file="out/f" match="PK" failonerror="true" replace="${long}"/>',
};
/** An empty ZIP archive. */
const OLD = Buffer.from("504b0506".padEnd(44, "0"), "hex");

function prepare(tasks) {
  const xml = `<project><property name="long" value="${"x".repeat(200_000)}"/>${tasks}</project>`;
  const dir = makeFolder({ "build.xml": xml, "in/f": randomBytes(200_000), "out/f": OLD });
  fs.utimesSync(path.join(dir, "out/f"), 1e9, 1e9);
  return dir;
}

function expectUntouched(dir, out = "out") {
  expect(fs.readdirSync(path.join(dir, out))).toEqual(["f"]);
  expect(fs.readFileSync(path.join(dir, out, "f")).equals(OLD)).toBe(true);
  expect(fs.statSync(path.join(dir, "in/f")).size).toBe(200_000);
}

/** A way to get mounts of one's own, which vanish with the process. */
const UNSHARE = ["-m", "-rm"]
  .map((flags) => ["unshare", flags])
  .find(([program, flags]) => spawnSync(program, [flags, "mount", "-t", "tmpfs", "none", makeFolder()]).status === 0);

(UNSHARE ? describe : describe.skip)("on a full disk (needs unshare and the right to mount)", () => {
  const script = `mv out old && mkdir out && mount -t tmpfs -o size=64k none out && cp -p old/f out &&
    { "$@"; status=$?; cp -r out left; exit $status; }`;

  test.each(Object.keys(FULL_DISK_TASKS))("%s names the cause and keeps the old file", (name) => {
    const dir = prepare(FULL_DISK_TASKS[name]);
    const { status, stderr } = runCommand([...UNSHARE, "sh", "-c", script, "sh", ...TSANT], dir);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/build\.xml:1: .*no space left on device/is)]);
    expectUntouched(dir, "left");
  });
});

describeUnprivileged("without permission", () => {
  function run(name, modes) {
    const dir = prepare(TASKS[name]);
    for (const [file, mode] of Object.entries(modes)) fs.chmodSync(path.join(dir, file), mode);
    return { dir, ...runCommand([...UNPRIVILEGED, ...TSANT], dir) };
  }

  describe.each([
    ["to read the source", { "in/f": 0 }],
    ["to read the source or to write in the folder", { "in/f": 0, out: 0o555 }],
    ["to write the file", { "out/f": 0o444 }],
  ])("%s", (_, modes) => {
    test.each(Object.keys(TASKS))("%s keeps the old file", (name) => {
      const { dir, status, stderr } = run(name, modes);
      expect([status, stderr]).toEqual([
        1,
        expect.stringMatching(/build\.xml:1: .*(denied|read-only|can not write)/is),
      ]);
      expectUntouched(dir);
    });
  });

  test("to write in the folder, a writable file is still replaced", () => {
    const { dir, status } = run("copy", { out: 0o555 });
    const [source, copy] = ["in/f", "out/f"].map((name) => fs.readFileSync(path.join(dir, name)));
    expect([status, source.equals(copy)]).toEqual([0, true]);
  });
});
