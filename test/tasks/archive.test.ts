import fs from "node:fs";
import path from "node:path";
import unzipper from "unzipper";
import { testCases } from "../support/cases";
import { build, describeNeeding, makeFolder, ROOT, runCommand, tsant } from "../support/rig";

testCases("archive");

const project = (tasks) => `<project>${tasks}</project>`;
const entriesOf = async (dir, name) => (await unzipper.Open.file(path.join(dir, name))).files;
const textOf = async (dir, archive, name) =>
  (await (await entriesOf(dir, archive)).find((entry) => entry.path === name).buffer()).toString();
const manifestIn = (dir, archive) => textOf(dir, archive, "META-INF/MANIFEST.MF");
const library = fs.readFileSync(path.join(ROOT, "test/cases/archive/jar/lib/one.jar"));

describe("what the manual promises and Ant refuses", () => {
  test("manifest may name a selected jar", async () => {
    const xml = project(`<jar destfile="a.jar" manifest="one.jar"><zipfileset src="one.jar"/></jar>`);
    expect(await manifestIn(build(xml, { files: { "one.jar": library } }).dir, "a.jar")).toContain("Origin: one\r\n");
  });

  test("groupfileset is zipgroupfileset", async () => {
    const xml = project(`<jar destfile="a.jar"><groupfileset file="one.jar"/></jar>`);
    expect(await textOf(build(xml, { files: { "one.jar": library } }).dir, "a.jar", "same.txt")).toBe("one");
  });

  test("a section without a name is the main section", () => {
    const { read } = build(project(`<manifest file="m"><section><attribute name="A" value="1"/></section></manifest>`));
    expect(read("m")).toMatch(/tsant.*\r\nA: 1\r\n\r\n$/);
  });
});

test("a jar that Ant stamped is up to date", () => {
  const stamps =
    "Manifest-Version: 1.0\nAnt-Version: Apache Ant 1.9.4\nCreated-By: 1.8.0_40-b25 (Oracle Corporation)\n";
  const xml = project(`<zip destfile="a.jar" basedir="in"/><jar destfile="a.jar" basedir="in"/>`);
  const { stdout } = build(xml, { files: { "in/META-INF/MANIFEST.MF": stamps } });
  expect(stdout.match(/Building \w+/g)).toEqual(["Building zip"]);
});

test("a line break in a value starts no attribute", () => {
  const { read, stdout, stderr } = build(
    project(`<manifest file="m"><attribute name="A" value="1&#10;B: 2&#10;"/></manifest>`),
  );
  expect(read("m")).toMatch(/\r\nA: 1 B: 2\r\n\r\n$/);
  expect(stdout + stderr).toContain("cannot hold a line break");
});

test("an update with filesetmanifest warns that the old entries are dropped", () => {
  const { stdout, stderr } = build(
    project(`<jar destfile="a.jar"/><jar destfile="a.jar" update="true" filesetmanifest="merge"/>`),
  );
  expect(stdout + stderr).toContain("keeps none of the entries in <dir>/a.jar");
});

test("an update in another encoding warns of the names that it garbles", () => {
  const xml = project(
    `<zip destfile="a.zip" basedir="in" encoding="Cp437"/><zip destfile="a.zip" basedir="in" update="true"/>`,
  );
  const { stdout, stderr } = build(xml, { files: { "in/ü": "" } });
  expect(stdout + stderr).toContain("garbles the name \ufffd in <dir>/a.zip");
});

describe("an archive large enough for workers", () => {
  const files = Object.fromEntries(
    Array.from({ length: 40 }, (_, n) => [`in/${n}.txt`, `line ${n}\n`.repeat(n === 7 ? 500_000 : 20_000)]),
  );
  const xml = project(`<zip destfile="out/a.zip" basedir="in"/>`);

  test("holds every file", async () => {
    const entries = await entriesOf(build(xml, { files }).dir, "out/a.zip");
    const same = await Promise.all(
      entries.map(async (entry) => `${await entry.buffer()}` === files[`in/${entry.path}`]),
    );
    expect(same).toEqual(Array(40).fill(true));
  });

  test("stays as it was when a file cannot be read", () => {
    const { dir, read } = build(xml, { files });
    const before = read("out/a.zip", "hex");
    fs.symlinkSync("nowhere", path.join(dir, "in/1.link"));
    const { status, stderr } = tsant(dir);
    expect(stderr).toContain("build.xml:1: Problem creating zip: <dir>/in/1.link (No such file or directory)");
    expect([status, fs.readdirSync(path.join(dir, "out")), read("out/a.zip", "hex") === before]).toEqual([
      1,
      ["a.zip"],
      true,
    ]);
  });
});

describe("a folder with enough files to share their stat calls", () => {
  // A scan meets "a/" before "a.b/" and "a-c", and the archive has them the other way round.
  const names = Array.from({ length: 4000 }, (_, n) => `in/${["a/", "a.b/", "a-c", "é/x/"][n % 4]}${n}`);
  const files = Object.fromEntries(names.map((name, n) => [name, "x".repeat(n % 97)]));
  const xml = project(`<zip destfile="a.zip" basedir="in" filesonly="true" roundup="false"/>`);
  const timeOf = (n) => 1.6e9 + 2 * n;

  function dated() {
    const dir = makeFolder({ "build.xml": xml, ...files });
    names.forEach((name, n) => fs.utimesSync(path.join(dir, name), timeOf(n), timeOf(n)));
    expect(tsant(dir)).toMatchObject({ status: 0, stderr: "" });
    return dir;
  }

  test("gives each entry its own file's time and size, in order", async () => {
    const found = (await entriesOf(dated(), "a.zip")).map((entry) => [
      `in/${entry.path}`,
      entry.uncompressedSize,
      entry.lastModifiedDateTime.getTime() / 1000,
    ]);
    const expected = names.map((name, n) => [name, n % 97, timeOf(n)]).sort(([a], [b]) => (a < b ? -1 : 1));
    expect(found).toEqual(expected);
  });

  test("is up to date until any one file is newer", () => {
    const dir = dated();
    const builds = () => tsant(dir).stdout.includes("Building zip");
    expect(builds()).toBe(false);
    for (const n of [0, 1, 2, 3999]) {
      fs.utimesSync(path.join(dir, names[n]), timeOf(n + 2), timeOf(n + 2));
      expect(builds()).toBe(true);
    }
  });
});

test("a manifest to merge has a size limit", () => {
  const xml = project(`<jar destfile="a.jar" basedir="in" filesetmanifest="merge"/>`);
  const dir = makeFolder({ "build.xml": xml, "in/META-INF/MANIFEST.MF": "" });
  fs.truncateSync(path.join(dir, "in/META-INF/MANIFEST.MF"), 2 ** 30);
  expect(tsant(dir).stderr).toContain("MANIFEST.MF is larger than 32 MB");
});

test("a file too large for a jar fails at once, and names the attribute", () => {
  const dir = makeFolder({ "build.xml": project(`<jar destfile="a.jar" basedir="in"/>`), "in/huge": "" });
  fs.truncateSync(path.join(dir, "in/huge"), 2 ** 32);
  const { stdout, stderr } = tsant(dir);
  expect(stderr).toContain("Problem creating jar: huge's size exceeds the limit of 4GByte.");
  expect(stdout + stderr).toContain('zip64Mode="as-needed"');
});

describeNeeding(["java", "javac"], "a JVM", () => {
  test.each(['zip64Mode="never"', 'zip64Mode="always"', 'compress="false"'])(
    "runs and reads a jar with %s",
    (setting) => {
      const main = `public class Main implements Runnable {
      public void run() {}
      public static void main(String[] args) throws Exception {
        java.util.jar.JarInputStream in = new java.util.jar.JarInputStream(new java.io.FileInputStream("a.jar"));
        System.out.println(in.getManifest().getMainAttributes().getValue("Main-Class"));
        for (java.util.zip.ZipEntry entry; (entry = in.getNextEntry()) != null; ) System.out.println(entry);
        for (Runnable provider : java.util.ServiceLoader.load(Runnable.class)) System.out.println(provider.getClass());
      }
    }`;
      const xml = project(`<jar destfile="a.jar" basedir="." includes="*.class" ${setting}>
      <manifest><attribute name="Main-Class" value="Main"/></manifest><service type="java.lang.Runnable" provider="Main"/>
    </jar>`);
      const dir = makeFolder({ "build.xml": xml, "Main.java": main });
      runCommand(["javac", "Main.java"], dir);
      tsant(dir);
      const lines = ["Main", "META-INF/services/java.lang.Runnable", "Main.class", "class Main"];
      // The launcher of Java 17 cannot find a manifest that has Zip64 fields, in Ant's jars either.
      const start = setting.includes("always") ? ["-cp", "a.jar", "Main"] : ["-jar", "a.jar"];
      expect(
        runCommand(["java", ...start], dir)
          .stdout.trim()
          .split(/\r?\n/),
      ).toEqual(lines);
    },
  );
});
