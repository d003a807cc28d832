import fs from "node:fs";
import path from "node:path";
import { build, describeNeeding, makeFolder, runCommand, tsant } from "../support/rig";

const FILES = { "one/a.txt": "1\n2\n3\n", "one/b.txt": "b\n", "two/a.txt": "1\nTWO\n3\n", "two/b.txt": "b\n" };

/** Runs tasks, and gives a function that compares what they made. */
function made(tasks, files = {}) {
  const { dir, status, stderr } = build(`<project>${tasks}</project>`, {
    args: ["--no-warn", "all"],
    files: { ...FILES, ...files },
  });
  expect([status, stderr]).toEqual([0, ""]);
  const diff = (...args) => tsant(dir, ["--diff", ...args]);
  const found = (...args) => JSON.parse(diff("--json", ...args).stdout).differences;
  const kinds = (...args) => found(...args).map(({ kind, path }) => `${kind} ${path}`);
  return { dir, diff, found, kinds, sh: (line) => expect(runCommand(["sh", "-ec", line], dir).status).toBe(0) };
}

test("entries, content and modes are reported, with status 1", () => {
  const { diff } = made(`<zip destfile="a.zip" basedir="one"><zipfileset file="one/b.txt" fullpath="old"/></zip>
    <zip destfile="b.zip"><zipfileset dir="two" includes="a.txt"/><zipfileset dir="two" includes="b.txt" filemode="755"/></zip>`);
  expect(diff("a.zip", "b.zip")).toEqual({
    status: 1,
    stderr: "",
    stdout: `a.txt: content differs
  line 2:
    - 2
    + TWO
b.txt: mode: 644 -> 755
only in a.zip: old
a.zip and b.zip differ: 3 differences.
`,
  });
});

test("order, times and compression count only when asked for", () => {
  const { diff, kinds } = made(`<zip destfile="a.zip" basedir="one" modificationtime="1500000000000"/>
    <zip destfile="b.zip" compress="false"><fileset file="one/b.txt"/><fileset file="one/a.txt"/></zip>`);
  expect(diff("a.zip", "b.zip")).toMatchObject({ status: 0, stdout: "a.zip and b.zip are the same.\n" });
  expect(kinds("a.zip", "b.zip", "--also", "order,times")).toEqual(["order ", "time a.txt", "time b.txt"]);
  expect(kinds("a.zip", "b.zip", "--also", "compression")).toEqual(["compression a.txt", "compression b.txt"]);
});

test("manifests are compared by attribute, without the stamps of tools and signers", () => {
  const manifest = "META-INF/MANIFEST.MF";
  const { found, kinds } = made(
    ["p", "q", "r"].map((name) => `<zip destfile="${name}.jar" basedir="${name}"/>`).join(""),
    {
      [`p/${manifest}`]: "Manifest-Version: 1.0\nAnt-Version: 1\nMain-Class: a.B\nX: é\n\nName: f\nSHA-256-Digest: 1\n",
      "p/META-INF/K.SF": "1",
      [`q/${manifest}`]: Buffer.from(
        "Manifest-Version: 1.0\r\nx: \xc3\r\n \xa9\r\nBuild-Jdk-Spec: 17\r\nMain-Class: a\r\n .B\r\n\r\nName: f\r\nSHA-256-Digest: 2\r\n",
        "latin1",
      ),
      "q/META-INF/K.SF": "2",
      "q/META-INF/maven/g/a/pom.xml": "<project/>",
      [`r/${manifest}`]: "Manifest-Version: 1.0\nMain-Class: a.C\nX: é\n\nName: f\nSealed: true\n",
    },
  );
  expect(found("p.jar", "q.jar")).toEqual([]);
  expect(kinds("p.jar", "q.jar", "--also", "signatures")).toEqual(["content META-INF/K.SF", `attribute ${manifest}`]);
  expect(kinds("p.jar", "q.jar", "--also", "stamps")).toHaveLength(6);
  expect(found("p.jar", "r.jar")).toEqual([
    { path: "META-INF/K.SF", kind: "only-in-a" },
    { path: manifest, kind: "attribute", attribute: "Main-Class", a: "a.B", b: "a.C" },
    { path: manifest, kind: "attribute", section: "f", attribute: "Sealed", a: null, b: "true" },
  ]);
});

test("folders, and archives within archives, are looked into", () => {
  const side = (name, time) => `<jar destfile="${name}.jar" basedir="${name}"/>
    <jar destfile="same.jar" basedir="one" modificationtime="${time}"/>
    <tar destfile="out-${name}/all.tgz" compression="gzip"><tarfileset file="${name}.jar" fullpath="lib/x.jar"/><fileset file="same.jar"/></tar>
    <move file="same.jar" todir="out-${name}"/>`;
  const { kinds } = made(side("one", 1500000000000) + side("two", 1600000000000));
  expect(kinds("out-one", "out-two")).toEqual(["content all.tgz!/lib/x.jar!/a.txt"]);
});

test("copies of one name count, and so does their order", () => {
  const { kinds } = made(`<zip destfile="a.zip"><fileset file="one/a.txt"/><fileset file="two/a.txt"/></zip>
    <zip destfile="b.zip"><fileset file="two/a.txt"/><fileset file="one/a.txt"/></zip>
    <zip destfile="c.zip"><fileset file="one/a.txt"/></zip>`);
  expect(kinds("a.zip", "b.zip")).toEqual(["content a.txt", "content a.txt"]);
  expect(kinds("a.zip", "c.zip")).toEqual(["copies a.txt"]);
});

test("a launcher in front and a comment count", () => {
  const { kinds, sh } = made(`<zip destfile="a.zip" basedir="one"/><zip destfile="c.zip" basedir="one" comment="hi"/>`);
  sh("(echo '#!/bin/sh'; cat a.zip) > b");
  expect([...kinds("a.zip", "b"), ...kinds("a.zip", "c.zip")]).toEqual(["preamble ", "comment "]);
});

test("trouble has status 2, and names the file", () => {
  const { dir, diff } = made(`<zip destfile="a.zip" basedir="one" compress="false"/>`);
  const bytes = fs.readFileSync(path.join(dir, "a.zip"));
  fs.writeFileSync(path.join(dir, "cut.zip"), bytes.subarray(0, 60));
  fs.writeFileSync(path.join(dir, "bad.zip"), bytes.toString("latin1").replace("1\n2\n", "1\n7\n"), "latin1");
  for (const [args, message] of [
    [["a.zip"], "takes two"],
    [["a.zip", "no.zip"], "<dir>/no.zip does not exist"],
    [["a.zip", "build.xml"], "<dir>/build.xml: it is not a ZIP archive"],
    [["a.zip", "cut.zip"], "<dir>/cut.zip: the archive is cut short"],
    [["a.zip", "bad.zip"], "<dir>/bad.zip: entry a.txt has a wrong checksum"],
    [["a.zip", "a.zip", "--also", "colour"], 'does not know "colour"'],
  ]) {
    expect(diff(...args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
  }
});

test("text from the files cannot steer the terminal", () => {
  const dir = makeFolder({ "a/x": "one\r\n", "b/x": "\x1b[2J" });
  expect(tsant(dir, ["--diff", "a", "b"]).stdout).toContain("    - one\\r\n    + \\u001b[2J (no line ending)\n");
});

describeNeeding(["zip", "jar", "tar"], "archives of other tools", () => {
  test("are the same as ours for the same files", () => {
    const { found, sh } = made(
      `<jar destfile="a.jar" basedir="one"/><zip destfile="a.zip" basedir="one"/><tar destfile="a.tar" basedir="one"/>`,
    );
    sh("chmod 644 one/*; cd one; jar cf ../b.jar *; zip -q ../b.zip *; tar czf ../b.tgz .");
    expect([...found("a.jar", "b.jar"), ...found("a.zip", "b.zip"), ...found("a.tar", "b.tgz")]).toEqual([]);
  });

  test("differ in where a link leads", () => {
    const { found, sh } = made("");
    sh("ln -s x l; tar cf a.tar l; zip -qy a.zip l; ln -sf y l; tar cf b.tar l; zip -qy b.zip l");
    for (const type of ["tar", "zip"])
      expect(found(`a.${type}`, `b.${type}`)).toEqual([{ path: "l", kind: "link", a: "x", b: "y" }]);
  });
});
