// Files as editors save them, and the settings of the machine. What Ant reads from each is in the recorded cases.
import fs from "node:fs";
import path from "node:path";
import { build, makeFolder, tsant } from "../support/rig";

const project = (body) => `<project>${body}</project>`;

const HARMLESS = {
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  "no last newline": (text) => text.trimEnd(),
};
const marked = (text) => `\ufeff${text}`;
const utf16 = (text) => Buffer.from(text, "utf16le");
const markedUtf16 = (text) => utf16(marked(text));
const latin1 = (text) => Buffer.from(text, "latin1");
const padded = (text) => text.replace("\n", " \n");

const PROPERTIES = [
  "a=gr\\u00f6\\u00dfe\nb=b\n",
  [marked, "byte-order-mark"],
  [markedUtf16, "byte-order-mark"],
  [utf16, "wrong-encoding"],
];
const NAMES = [
  "b\ngröße\n",
  [marked, "byte-order-mark"],
  [markedUtf16, "wrong-encoding"],
  [latin1, "wrong-encoding"],
  [padded, "padded-line"],
];
const MANIFEST = [
  "B: b\nA: größe\n",
  [marked, "manifest-byte-order-mark"],
  [markedUtf16, "wrong-encoding"],
  [latin1, "wrong-encoding"],
];
const echo = "<echo>${a} ${b}</echo>";

describe.each([
  ["property", `<property file="f"/>${echo}`, PROPERTIES, []],
  ["-propertyfile", echo, PROPERTIES, ["-propertyfile", "f"]],
  ["loadproperties", `<loadproperties srcfile="f"/>${echo}`, PROPERTIES, []],
  ["includesfile", '<fileset id="s" dir="in" includesfile="f"/><echo>${toString:s}</echo>', NAMES, []],
  ["resourcelist", '<pathconvert><resourcelist><file file="f"/></resourcelist></pathconvert>', NAMES, []],
  ["a manifest", '<jar destfile="j" manifest="f"/><concat><zipfileset src="j"/></concat>', MANIFEST, []],
])("%s", (_, tasks, [text, ...misread], args) => {
  function run(f) {
    const { stdout, stderr } = build(project(tasks), { args, files: { f, "in/größe": "", "in/b": "" } });
    return { stdout: stdout.replace(/Total time.*/, ""), stderr };
  }

  test("gives one result whatever the line endings", () => {
    const clean = run(text);
    expect(clean).toEqual({ stdout: expect.stringContaining("größe"), stderr: "" });
    for (const save of Object.values(HARMLESS)) expect(run(save(text))).toEqual(clean);
  });

  test.each(misread)("saved by %p warns of %s", (save, id) => expect(run(save(text)).stderr).toContain(`[${id}]`));
});

test("a blank line in a list is the base folder, as in Ant, and gets a warning", () => {
  const tasks = '<pathconvert pathsep="|"><resourcelist><file file="f"/></resourcelist></pathconvert>';
  expect(build(project(tasks), { files: { f: "a\n\n" } })).toMatchObject({
    stdout: expect.stringContaining("<dir>/a|<dir>\n"),
    stderr: expect.stringContaining("<dir>/f:2: warning [blank-list-line]"),
  });
});

test("loadproperties loses what Latin-1 lacks, as in Ant, unless it is repaired", () => {
  const run = (args) => build(project(`<loadproperties srcfile="f"/>${echo}`), { args, files: { f: "a=日😀\nb=é" } });
  expect(run([])).toMatchObject({
    stdout: expect.stringContaining("[echo] ?? é"),
    stderr: expect.stringContaining("[loadproperties-latin1]"),
  });
  expect(run(["--repair"]).stdout).toContain("[echo] 日😀 é");
});

test.each([
  ["C", "UTC"],
  ["POSIX", "Pacific/Kiritimati"],
  ["tr_TR.ISO-8859-9", "America/St_Johns"],
])("names and times survive LC_ALL=%s and TZ=%s", (LC_ALL, TZ) => {
  const [folder, name] = ["мой проект 日本", "größe 😀/İı.txt"];
  const tasks = `<copy todir="out\\copy" preservelastmodified="true"><fileset dir="in" includes="größe*\\*"/></copy>
    <jar destfile="é.jar" basedir="out/copy"/><unzip src="é.jar" dest="out/zip"/>
    <tar destfile="é.tar" basedir="out/copy"/><untar src="é.tar" dest="out/tar"/>`;
  const dir = path.join(makeFolder({ [`${folder}/build.xml`]: project(tasks), [`${folder}/in/${name}`]: "" }), folder);
  fs.utimesSync(path.join(dir, "in", name), 1.6e9, 1.6e9);
  const run = () => tsant(dir, [], { env: { LC_ALL, TZ } });
  expect(run()).toMatchObject({ status: 0, stderr: "" });
  for (const out of ["copy", "zip", "tar"])
    expect(fs.statSync(path.join(dir, "out", out, name)).mtime.getTime()).toBe(1.6e12);
  expect(run().stdout).not.toMatch(/Building|Copying/);
});
