import fs from "node:fs";
import path from "node:path";
import { makeFolder, OLD, runCommand, tsant, TSANT } from "../support/rig";
import { zipFiles, zipTexts } from "../support/zip-entries";

const BUILD = `<project>
  <tstamp><format property="when" pattern="EEEE d MMMM yyyy HH:mm z"/></tstamp>
  <mkdir dir="made"/>
  <propertyfile file="made/a.properties"><entry key="on" type="date" value="now"/></propertyfile>
  <echoproperties prefix="DSTAMP" destfile="made/b.properties"/>
  <jar destfile="out/a.jar" basedir="in"><fileset dir="made"/><manifest><attribute name="Built" value="\${when}"/></manifest></jar>
  <war destfile="out/a.war" webxml="in/a.txt"><lib dir="out" includes="a.jar"/></war>
  <ear destfile="out/a.ear" appxml="in/a.txt"><zipfileset src="out/a.war" prefix="web"/></ear>
  <zip destfile="out/a.zip" basedir="in" update="true"/>
  <zip destfile="out/fixed.zip" basedir="in" modificationtime="06/01/2021 10:00 AM"/>
  <tar destfile="out/a.tar" basedir="in"/>
  <gzip src="out/a.tar" destfile="out/a.tgz"/>
</project>`;
const INPUTS = [
  ["in/a.txt", "a"],
  ["in/I.txt", "i"],
  ["in/sub/ä.txt", "b"],
];

const folder = (inputs = INPUTS) => makeFolder({ "build.xml": BUILD, ...Object.fromEntries(inputs) });
const outputs = (dir) =>
  fs.readdirSync(path.join(dir, "out")).map((name) => [name, fs.readFileSync(path.join(dir, "out", name), "base64")]);

test("the bytes do not depend on dates, zone, locale, umask, folder order or an earlier build", () => {
  const [one, other] = [folder(), folder(INPUTS.toReversed())];
  expect(tsant(one, ["--reproducible"]).status).toBe(0);
  for (const [name] of INPUTS) {
    fs.utimesSync(path.join(other, name), OLD, OLD);
    fs.chmodSync(path.join(other, name), 0o600);
  }
  tsant(other);
  fs.rmSync(path.join(other, "made"), { recursive: true });
  const env = { TZ: "Pacific/Chatham", LC_ALL: "tr_TR.UTF-8" };
  runCommand(["sh", "-c", 'umask 077; exec "$@"', "sh", ...TSANT, "--reproducible"], other, { env });
  expect(outputs(other)).toEqual(outputs(one));
  expect(outputs(one)).toHaveLength(7);
});

test("SOURCE_DATE_EPOCH dates the entries, also in an hour that the local clock skips", async () => {
  const dir = folder();
  tsant(dir, ["--reproducible"], { env: { SOURCE_DATE_EPOCH: "1711852200", TZ: "Europe/Berlin" } });
  const timesIn = async (name) => [...new Set((await zipFiles(dir, name)).map(({ time }) => time))];
  expect(await timesIn("out/a.ear")).toEqual(["2024-03-31T02:30:00.000Z"]);
  expect(await timesIn("out/fixed.zip")).toEqual(["2021-06-01T10:00:00.000Z"]);
  expect((await zipTexts(dir, "out/a.jar", "META-INF/MANIFEST.MF"))[0]).toContain("Sunday 31 March 2024 02:30 UTC");
});

test("a second build writes no archive, and a change with an old date is found", async () => {
  const dir = folder();
  tsant(dir, ["--reproducible"]);
  fs.rmSync(path.join(dir, "made"), { recursive: true });
  expect(tsant(dir, ["--reproducible"], { env: { TZ: "Asia/Tokyo" } }).stdout).not.toMatch(/Building|Updating zip/);
  fs.writeFileSync(path.join(dir, "in/I.txt"), "j");
  fs.utimesSync(path.join(dir, "in/I.txt"), OLD, OLD);
  expect(tsant(dir, ["--reproducible"]).stdout.match(/Building|Updating zip/g)).toHaveLength(7);
  expect(await zipTexts(dir, "out/a.zip", "I.txt")).toEqual(["j"]);
});

test("alone, SOURCE_DATE_EPOCH dates <tstamp> and no entry; a malformed one stops --reproducible", async () => {
  const dir = folder();
  tsant(dir, [], { env: { SOURCE_DATE_EPOCH: "1000000000" } });
  const [manifest] = await zipFiles(dir, "out/a.jar");
  expect([manifest.text.includes("September 2001"), manifest.time.startsWith("2001")]).toEqual([true, false]);
  expect(tsant(dir, ["--reproducible"], { env: { SOURCE_DATE_EPOCH: "today" } }).stderr).toContain(
    'SOURCE_DATE_EPOCH is "today"',
  );
});
