// Whole builds under Windows' rules for paths, compared with the same builds under this system's.
import fs from "node:fs";
import path from "node:path";
import unzipper from "unzipper";
import { listTree } from "../support/describe-files";
import { makeFolder, ROOT, tsant } from "../support/rig";
import { tsantOnWindows } from "../support/windows";

async function madeIn(dir) {
  const names = listTree(dir).sort();
  const archives = names.filter((name) => /\.(jar|zip)$/.test(name));
  const entriesOf = async (name) => (await unzipper.Open.file(path.join(dir, name))).files.map((entry) => entry.path);
  // Ant sorts names with the system's separator in them, so the order may differ.
  return { names, entries: await Promise.all(archives.map(async (name) => (await entriesOf(name)).sort())) };
}

const withoutJava = fs.readdirSync(path.join(ROOT, "samples")).filter((name) => name !== "java-app");

test.each(withoutJava)("the sample %s makes the same files and entries", async (name) => {
  const [here, there] = [makeFolder(), makeFolder()];
  for (const dir of [here, there]) fs.cpSync(path.join(ROOT, "samples", name), dir, { recursive: true });
  expect([tsant(here).status, (await tsantOnWindows(there)).status]).toEqual([0, 0]);
  expect(await madeIn(there)).toEqual(await madeIn(here));
});

test("paths have drive letters, backslashes and semicolons, and lines end in CRLF", async () => {
  const dir = makeFolder({
    "build.xml": `<project><path id="p" path="lib/a.jar:d:/b.jar"><fileset dir="C:/work" includes="sub\\*"/></path>
      <import><url file="sub/part.xml"/></import></project>`,
    "sub/part.xml": '<project><import file="../last.xml"/></project>',
    "last.xml": "<project><echo>${toString:p}</echo></project>",
  });
  const { stdout } = await tsantOnWindows(dir);
  expect(stdout).toContain("[echo] C:\\work\\lib\\a.jar;d:\\b.jar;C:\\work\\sub\\part.xml\r\n");
});

test("delete follows a link on the drive as Ant does, and warns", async () => {
  const dir = makeFolder({
    "build.xml": `<project><mkdir dir="out"/><symlink link="out\\link" resource="C:\\work\\kept"/>
      <copy file="out/link/a.txt" todir="."/><delete dir="out"/></project>`,
    "kept/a.txt": "a",
  });
  const warning = expect.stringContaining("[delete-through-link]: The link C:\\work\\out\\link");
  expect(await tsantOnWindows(dir)).toMatchObject({ status: 0, stderr: warning });
  expect(listTree(dir).sort()).toEqual(["a.txt", "build.xml", "kept"]);
});

test("unzip stays inside dest, whatever slashes and drives the names have", async () => {
  const names = ["a/..\\..\\up", "a/kept", "D:/drive", "C:/work/same-drive", "\\\\host\\share/unc"];
  const entries = names.map((name) => `<zipfileset file="build.xml" fullpath="${name}"/>`).join("");
  const dir = makeFolder({
    "build.xml": `<project><target name="zip"><zip destfile="a.zip" filesonly="true">${entries}</zip></target>
      <target name="unzip"><unzip src="a.zip" dest="out"/></target></project>`,
  });
  expect(tsant(dir, ["zip"]).status).toBe(0);
  expect(await tsantOnWindows(dir, ["unzip"])).toMatchObject({ status: 0, stderr: expect.stringContaining("outside") });
  expect(listTree(dir).sort()).toEqual(["a.zip", "build.xml", "out", "out/a", "out/a/kept"]);
});
