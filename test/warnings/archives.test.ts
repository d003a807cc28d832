import fs from "node:fs";
import path from "node:path";
import { build, makeFolder, OLD, tsant } from "../support/rig";
import { findings, zipFiles, zipTexts } from "../support/zip-entries";

const project = (tasks) => `<project>${tasks}</project>`;
const SERVICE = "META-INF/services/pay.Gateway";
const MANIFEST = "META-INF/MANIFEST.MF";
const OPENING = { zip: "zip", jar: "jar", war: 'war needxmlfile="false"', ear: 'ear appxml="app.xml"' };
const FILES = {
  "app.xml": "<application/>",
  [`card/${SERVICE}`]: "# Cards\r\npay.Card",
  [`cash/${SERVICE}`]: "pay.Cash\npay.Card\n",
  "card/limits.txt": "10",
  "cash/limits.txt": "20",
  "card/same.txt": "same",
  "cash/same.txt": "same",
  "tool/bin/serve": "#!/bin/sh",
  "tool/logo.png": "png",
  "tool/kept.sh": "#!/bin/sh",
  "new/META-INF/versions/17/a.txt": "17",
  [`new/${MANIFEST}`]: "Manifest-Version: 1.0\r\n\r\n",
  "signed/META-INF/KEY.SF": "Signature-Version: 1.0\r\nSHA-256-Digest-Manifest: b3RoZXI=\r\n",
  "signed/META-INF/KEY.EC": "block",
};

function folderWith(tasks) {
  const dir = makeFolder({ ...FILES, "build.xml": project(tasks) });
  for (const name of ["bin/serve", "logo.png", "kept.sh"]) fs.chmodSync(path.join(dir, "tool", name), 0o755);
  return dir;
}

describe.each(Object.keys(OPENING))("<%s>", (type) => {
  const archive = (body, attributes = "") => `<${OPENING[type]} destfile="out" ${attributes}>${body}</${type}>`;
  const IDS = ["merged-services", "conflicting-entries", "merged-multi-release", "merged-signatures", "executable-bit"];
  const faulty = `<zip destfile="cash.zip" basedir="cash"/>${archive(`
    <fileset dir="card"/><zipfileset src="cash.zip"/><fileset dir="new"/><fileset dir="signed"/>
    <fileset dir="tool" excludes="kept.sh"/><zipfileset file="tool/kept.sh" filemode="600"/>`)}`;

  test("warns once of each fault and keeps Ant's result, which a later --strict refuses and --repair mends", async () => {
    const dir = folderWith(faulty);
    expect(findings(tsant(dir))).toEqual(IDS.map((id) => `warning ${id}`));
    expect(await zipTexts(dir, "out", "limits.txt")).toEqual(["10", "20"]);
    expect(tsant(dir, ["--strict"]).status).toBe(1);

    expect(findings(tsant(dir, ["--repair", "--strict"]))).toEqual(IDS.map((id) => `repaired ${id}`));
    const files = await zipFiles(dir, "out");
    const byName = Object.fromEntries(files.map((file) => [file.name, file]));
    expect(Object.keys(byName)).toHaveLength(files.length);
    expect(byName[SERVICE].text).toBe("# Cards\npay.Card\npay.Cash\n");
    expect(byName["limits.txt"].text).toBe("20");
    expect(byName[MANIFEST].text).toMatch(/\r\nMulti-Release: true\r\n\r\n$/);
    expect(Object.keys(byName).filter((name) => name.includes("KEY"))).toEqual([]);
    expect(["bin/serve", "logo.png", "kept.sh"].map((name) => byName[name].mode)).toEqual(["755", "644", "600"]);

    const again = tsant(dir, ["--repair"]);
    expect([again.stdout.includes("Building"), again.stderr]).toEqual([false, ""]);
  });

  test("notices files that are gone, or changed with no newer date", async () => {
    const dir = folderWith(archive('<fileset dir="card"/>'));
    tsant(dir);
    fs.rmSync(path.join(dir, "card/same.txt"));
    fs.writeFileSync(path.join(dir, "card/limits.txt"), "99");
    fs.utimesSync(path.join(dir, "card/limits.txt"), OLD, OLD);
    expect(findings(tsant(dir))).toEqual(["warning changed-file-missed", "warning deleted-file-stays"]);
    expect(await zipTexts(dir, "out", "limits.txt")).toEqual(["10"]);
    expect(findings(tsant(dir, ["--repair"]))).toEqual(["repaired changed-file-missed", "repaired deleted-file-stays"]);
    expect([await zipTexts(dir, "out", "limits.txt"), await zipTexts(dir, "out", "same.txt")]).toEqual([["99"], []]);
  });
});

describe("healthy builds get no warning, at first or when up to date", () => {
  test.each([
    ["identical duplicates", '<jar destfile="out"><file file="card/same.txt"/><file file="cash/same.txt"/></jar>'],
    [
      "a chosen duplicate",
      '<jar destfile="out" duplicate="preserve"><fileset dir="." includes="c*/limits.txt"/><file file="card/limits.txt"/><file file="cash/limits.txt"/></jar>',
    ],
    [
      "a later update",
      '<jar destfile="out" basedir="card"/><jar destfile="out" update="true" basedir="tool" includes="*.png"/>',
    ],
    ["an older date alone", '<jar destfile="out" basedir="card"/><touch file="card/same.txt" millis="1600000000000"/>'],
    [
      "an index and a service",
      '<jar destfile="out" index="true" basedir="tool" includes="*.png"><service type="a" provider="b"/></jar>',
    ],
    [
      "a refused Multi-Release",
      '<jar destfile="out" basedir="new"><manifest><attribute name="Multi-Release" value="false"/></manifest></jar>',
    ],
  ])("%s", (_, tasks) => {
    const dir = folderWith(tasks);
    expect([tsant(dir).stderr, tsant(dir, ["--strict"]).stderr]).toEqual(["", ""]);
  });
});

test.each([
  ["preserve", '<jar destfile="out" duplicate="preserve"><zipgroupfileset dir="lib"/></jar>'],
  [
    "mapped entries",
    '<jar destfile="out"><mappedresources><archives><zips><fileset dir="lib"/></zips></archives></mappedresources></jar>',
  ],
  [
    "an update",
    '<jar destfile="out"><zipfileset src="lib/a.jar"/></jar><jar destfile="out" update="true"><zipfileset src="lib/b.jar"/></jar>',
  ],
])("providers are joined with %s", async (_, tasks) => {
  const libraries = ["a", "b"].map(
    (name) => `<jar destfile="lib/${name}.jar"><service type="pay.Gateway" provider="${name}.Pay"/></jar>`,
  );
  const result = build(project(libraries.join("") + tasks), { args: ["--repair"] });
  expect(findings(result)).toEqual(["repaired merged-services"]);
  expect(await zipTexts(result.dir, "out", SERVICE)).toEqual(["a.Pay\nb.Pay\n"]);
});

test("an update in another target or a macro explains entries that a task does not select", () => {
  const dir = makeFolder({
    ...FILES,
    "build.xml": `<project default="more">
    <macrodef name="add"><attribute name="to"/><sequential><jar destfile="@{to}" update="true" basedir="tool"/></sequential></macrodef>
    <target name="base"><jar destfile="out" basedir="card"/></target>
    <target name="more" depends="base"><add to="out"/></target>
  </project>`,
  });
  expect([tsant(dir).stderr, tsant(dir).stderr]).toEqual(["", ""]);
});

test("a changed <service> is a missed change", async () => {
  const dir = folderWith('<jar destfile="out"><service type="pay.Gateway" provider="${class}"/></jar>');
  tsant(dir, ["-Dclass=One"]);
  expect(findings(tsant(dir, ["-Dclass=Two"]))).toEqual(["warning changed-file-missed"]);
  tsant(dir, ["-Dclass=Two", "--repair"]);
  expect(await zipTexts(dir, "out", SERVICE)).toEqual(["Two"]);
});

test("a repaired update takes changed content and keeps what is gone", async () => {
  const dir = folderWith('<zip destfile="out" basedir="card" update="true"/>');
  tsant(dir);
  fs.rmSync(path.join(dir, "card/same.txt"));
  fs.writeFileSync(path.join(dir, "card/limits.txt"), "100");
  fs.utimesSync(path.join(dir, "card/limits.txt"), OLD, OLD);
  expect(findings(tsant(dir))).toEqual(["warning changed-file-missed"]);
  expect(findings(tsant(dir, ["--repair"]))).toEqual(["repaired changed-file-missed"]);
  expect([await zipTexts(dir, "out", "limits.txt"), await zipTexts(dir, "out", "same.txt")]).toEqual([
    ["100"],
    ["same"],
  ]);
  expect(tsant(dir, ["--repair"]).stdout).not.toContain("Updating");
});

test("<tar> reports and repairs a lost executable bit", () => {
  const dir = folderWith('<tar destfile="out" basedir="tool" includes="kept.sh"/>');
  const mode = () => fs.readFileSync(path.join(dir, "out"), "latin1").slice(104, 107);
  expect([findings(tsant(dir)), mode()]).toEqual([["warning executable-bit"], "644"]);
  expect([findings(tsant(dir, ["--repair"])), mode()]).toEqual([["repaired executable-bit"], "755"]);
  expect(tsant(dir, ["--repair"]).stdout).toContain("Nothing to do");
});

test("--strict fails before a broken archive replaces a good one", () => {
  const dir = folderWith('<jar destfile="out" basedir="card"><fileset dir="cash" includes="${more}"/></jar>');
  tsant(dir, ["-Dmore=none"]);
  const good = fs.readFileSync(path.join(dir, "out"));
  fs.writeFileSync(path.join(dir, "card/added.txt"), "");
  const { status, stderr } = tsant(dir, ["-Dmore=limits.txt", "--strict"]);
  expect([status, fs.readFileSync(path.join(dir, "out"))]).toEqual([1, good]);
  expect(stderr).toContain("--strict makes the warning [conflicting-entries] an error.");
});

test.each(["--strict", "--repair"])("%s verifies the entries that a merge copies", (flag) => {
  const { dir } = build(project('<zip destfile="lib.zip" basedir="in" compress="false"/>'), {
    files: { "in/a.txt": "sound" },
  });
  const library = path.join(dir, "lib.zip");
  fs.writeFileSync(library, fs.readFileSync(library, "latin1").replace("sound", "found"), "latin1");
  fs.writeFileSync(
    path.join(dir, "build.xml"),
    project('<zip destfile="out" keepcompression="true"><zipfileset src="lib.zip"/></zip>'),
  );
  expect(tsant(dir, [flag]).stderr).toMatch(/lib\.zip.*a\.txt has a wrong checksum/);
  expect([fs.existsSync(path.join(dir, "out")), tsant(dir).status]).toEqual([false, 0]);
});
