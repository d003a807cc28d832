import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { NO_ANT, build, makeFolder, ROOT, tsant } from "../support/rig";

const fixture = (name) => fs.readFileSync(path.join(ROOT, "test/cases/pack/extract/in", name));
const project = (body) => `<project>${body}</project>`;

describe.each(["zip", "tar"])("un%s with links in dest", (format) => {
  function extract(link, target, attributes = "") {
    const xml = project(`<un${format} src="a" dest="out" ${attributes}/>`);
    const dir = makeFolder({ "build.xml": xml, a: fixture(`plain.${format}`), "out/in/keep": "", "other/old": "old" });
    fs.symlinkSync(target, path.join(dir, "out", link));
    return { ...tsant(dir), dir, other: fs.readdirSync(path.join(dir, "other")) };
  }

  test.each([
    ["d", "../other"],
    ["z.txt", "../other/old"],
    ["z.txt", "../other/missing"],
    ["empty", "../other/missing"],
  ])("writes nothing through %s, which leads to %s", (link, target) => {
    const { status, stderr, dir, other } = extract(link, target);
    expect([status, other]).toEqual([0, ["old"]]);
    expect(fs.readFileSync(path.join(dir, "other/old"), "utf8")).toBe("old");
    expect(stderr).toMatch(/tsant:.*outside/);
  });

  test("follows a link that stays inside", () => {
    expect(fs.readdirSync(path.join(extract("d", "in").dir, "out/in"))).toContain("b.txt");
  });

  test("follows a link out where the build allows it", () => {
    expect(extract("d", "../other", 'allowFilesToEscapeDest="true"').other).toContain("b.txt");
  });
});

describe("damaged input names the file and the cause, and leaves the earlier file whole", () => {
  function changed(bytes, at, byte) {
    const copy = Buffer.from(bytes);
    copy[at] = byte;
    return copy;
  }
  const [zip, tar] = [fixture("plain.zip"), fixture("plain.tar")];
  const directory = zip.indexOf("PK\x01\x02");
  const unzip = '<unzip src="bad" dest="out"/>';
  const untar = '<untar src="bad" dest="out"/>';
  const gunzip = '<gunzip src="bad" dest="out/z.txt"/>';
  const gzip = gzipSync("text");

  test.each([
    [unzip, /z\.txt has a wrong checksum/, changed(zip, directory + 16, 0)],
    [unzip, /z\.txt is encrypted/, changed(zip, directory + 8, 1)],
    [unzip, /z\.txt is larger than its stated size/, changed(zip, directory + 24, 1)],
    [unzip, /cut short/, zip.subarray(0, 100)],
    [untar, /truncated in the entry z\.txt/, tar.subarray(0, 514)],
    [untar, /not a tar archive/, changed(tar, 0, 65)],
    ['<untar src="bad" dest="out" compression="gzip"/>', /Not in GZIP format/, tar],
    [gunzip, /unexpected end of file/, gzip.subarray(0, -2)],
    [gunzip, /incorrect data check/, changed(gzip, gzip.length - 8, 0)],
    ['<bunzip2 src="bad" dest="out/z.txt"/>', /unexpected end of file/, fixture("plain.tar.bz2").subarray(0, -5)],
  ])("%s: %s", (task, cause, bad) => {
    const dir = makeFolder({ "build.xml": project(task), bad, "out/z.txt": "old" });
    fs.utimesSync(path.join(dir, "out/z.txt"), 1, 1);
    const { status, stderr } = tsant(dir);
    expect(status).toBe(1);
    expect(stderr).toMatch(cause);
    expect(stderr).toContain("<dir>/bad");
    expect(fs.readdirSync(path.join(dir, "out"))).toEqual(["z.txt"]);
    expect(fs.readFileSync(path.join(dir, "out/z.txt"), "utf8")).toBe("old");
  });
});

test("a failed tar leaves the earlier archive whole", () => {
  const set = `<tarfileset file="build.xml" fullpath="${"n".repeat(100)}"/>`;
  const dir = makeFolder({
    "build.xml": project(`<tar destfile="a.tar" longfile="fail">${set}</tar>`),
    "a.tar": "old",
  });
  fs.utimesSync(path.join(dir, "a.tar"), 1, 1);
  expect(tsant(dir).status).toBe(1);
  expect(fs.readdirSync(dir)).toEqual(["a.tar", "build.xml"]);
  expect(fs.readFileSync(path.join(dir, "a.tar"), "utf8")).toBe("old");
});

test("a file of several pieces passes through tar, gzip, tarentry and untar", () => {
  const large = "0123456789a".repeat(300_000);
  const { read } = build(
    project(`
      <tar destfile="a.tar" basedir="src"/>
      <tar destfile="b.tgz" compression="gzip"><tarentry archive="a.tar" name="large"/></tar>
      <untar src="b.tgz" dest="out" compression="gzip"/>`),
    { files: { "src/large": large } },
  );
  expect(read("out/large") === large).toBe(true);
});

test.each([
  ['<untar src="links.tar" dest="out"/>', /tsant:.*links in the archive become plain files/],
  ['<gzip destfile="a.gz"><string value="x"/></gzip>', /tsant:.*a\.gz is not made/],
  ['<xz src="links.tar" destfile="a.xz"/>', /build\.xml:1: tsant does not support <xz>.*exec/],
  ['<untar src="links.tar" dest="out" compression="xz"/>', /does not support xz/],
  ['<xzresource><file file="links.tar"/></xzresource>', /does not support <xzresource>/],
])("%s says %s", (task, message) => {
  expect(build(project(task), { ...NO_ANT, files: { "links.tar": fixture("links.tar") } }).stderr).toMatch(message);
});
