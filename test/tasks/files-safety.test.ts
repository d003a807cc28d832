import fc from "fast-check";
import fs from "node:fs";
import path from "node:path";
import { ChecksumFormat } from "../../tasks/files/checksum-format";
import { build, describeUnprivileged, makeFolder, runCommand, tsant, TSANT, UNPRIVILEGED } from "../support/rig";

const project = (tasks) => `<project>${tasks}</project>`;

describeUnprivileged("permissions", () => {
  function run(tasks, modes) {
    const dir = makeFolder({ "build.xml": project(tasks), new: "new", old: "old", "d/f": "f" });
    for (const [name, mode] of Object.entries(modes)) fs.chmodSync(path.join(dir, name), mode);
    const result = runCommand([...UNPRIVILEGED, ...TSANT], dir);
    const read = (name) => fs.readFileSync(path.join(dir, name), "utf8");
    return { ...result, stderr: result.stderr.replaceAll(dir, ""), read, dir, names: fs.readdirSync(dir).sort() };
  }

  test.each([
    ['<copy file="new" tofile="old" overwrite="true"/>', "can't write to read-only destination file /old"],
    ['<move file="new" tofile="old"/>', "Failed to rename /new to /old due to can't replace read-only destination"],
    ['<touch file="old"/>', "Can not change modification date of read-only file /old"],
    ['<truncate file="old"/>', "Could not open /old for writing"],
  ])("%s refuses a read-only file", (task, message) => {
    const { status, stderr, read } = run(task, { old: 0o444 });
    expect([status, read("old"), read("new")]).toEqual([1, "old", "new"]);
    expect(stderr).toContain(message);
  });

  test.each(["copy", "move"])("%s with force replaces a read-only file by a writable one", (task) => {
    const { status, read, dir } = run(`<${task} file="new" tofile="old" overwrite="true" force="true"/>`, {
      old: 0o444,
    });
    expect([status, read("old")]).toEqual([0, "new"]);
    expect(fs.statSync(path.join(dir, "old")).mode & 0o200).toBe(0o200);
  });

  test.each([0o644, 0o444])("an unreadable source leaves the old destination whole (mode %i)", (mode) => {
    const task = '<copy file="new" tofile="old" overwrite="true" force="true"/>';
    const { stderr, read, names } = run(task, { new: 0, old: mode });
    expect(stderr).toContain("Failed to copy /new to /old due to java.nio.file.AccessDeniedException /new");
    expect([read("old"), names]).toEqual(["old", ["build.xml", "d", "new", "old"]]);
  });

  test("a move that fails keeps the original", () => {
    const { status, read } = run('<move file="new" todir="d"/>', { d: 0o555 });
    expect([status, read("new")]).toEqual([1, "new"]);
  });

  test("delete names what resists", () => {
    expect(run('<delete dir="d"/>', { d: 0o555 }).stderr).toContain("Unable to delete file /d/f");
    expect(run('<delete dir="d" failonerror="false"/>', { d: 0o555 }).status).toBe(0);
  });

  test("deleteonexit tries again at the end", () => {
    const unlock = '<setpermissions mode="755"><file file="d"/></setpermissions>';
    const { stdout, dir } = run(`<delete file="d/f" deleteonexit="true"/>${unlock}`, { d: 0o555 });
    expect(stdout).toContain("calling deleteOnExit");
    expect(fs.readdirSync(path.join(dir, "d"))).toEqual([]);
  });
});

describe("delete dir and links", () => {
  function deleteWithLinks(links) {
    const dir = makeFolder({ "build.xml": project('<delete dir="d"/>'), "d/sub/f": "", "other/kept": "" });
    for (const [link, target] of Object.entries(links)) fs.symlinkSync(target, path.join(dir, link));
    return { ...tsant(dir), left: fs.readdirSync(dir, { recursive: true }).sort() };
  }

  test("a link back to an enclosing folder is removed and not followed", () => {
    const { status, left } = deleteWithLinks({ "d/self": ".", "d/sub/up": "..", "d/sub/out": "../.." });
    expect([status, left]).toEqual([0, ["build.xml", "other", "other/kept"]]);
  });

  test("a link out of the folder is followed, as in Ant, with a warning", () => {
    const { stdout, stderr, left } = deleteWithLinks({ "d/out": "../other", "other/back": "../d" });
    expect(left).toEqual(["build.xml", "other"]);
    expect(stdout + stderr).toMatch(/tsant:.*the content of <dir>\/other is deleted too/);
  });
});

test("a file of several buffers is copied exactly", () => {
  const data = Buffer.alloc(2_500_001, "0123456789abcdefg");
  const { read } = build(project('<copy file="a" tofile="b"/>'), { files: { a: data } });
  expect(read("b", null).equals(data)).toBe(true);
});

test("copying onto a link to the source keeps the content", () => {
  const tasks = '<symlink link="l" resource="a"/><copy file="a" tofile="l" overwrite="true"/>';
  expect(build(project(tasks), { files: { a: "text" } }).read("a")).toBe("text");
});

test("filtering a binary file warns", () => {
  const copy = '<copy file="a" tofile="b"><filterset><filter token="T" value="v"/></filterset></copy>';
  const output = (content) => Object.values(build(project(copy), { files: { a: content } })).join();
  expect(output(Buffer.from([0x89, 0x50]))).toMatch(/tsant:.*<dir>\/a is not UTF-8 text/);
  expect(output("\ufffd is text")).not.toContain("is not UTF-8 text");
});

test("truncate refuses a length below zero", () => {
  const { stderr, read } = build(project('<truncate file="a" adjust="-5"/>'), { files: { a: "abc" } });
  expect(stderr).toContain("Cannot truncate <dir>/a to length -2");
  expect(read("a")).toBe("abc");
});

test("a checksum line gives its checksum back", () => {
  const literal = fc.stringMatching(/^[ *=()#]{1,4}$/);
  const property = fc.property(literal, literal, fc.stringMatching(/^[0-9a-f]{1,40}$/), (before, after, sum) => {
    const format = new ChecksumFormat(`${before}{0}${after}{1}`);
    expect(format.parse(format.format([sum, "a.txt"]))).toBe(sum);
  });
  fc.assert(property, { seed: 1 });
});
