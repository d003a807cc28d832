// Kills a build at seeded moments. After each kill, every file must be the old one or the new one, and the next build
// must give what an undisturbed build gives, with nothing left over. Use: faults.mjs [MOMENTS] [SEED]
import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import { availableParallelism } from "node:os";
import { join, relative } from "node:path";
import rig from "../test/support/rig.js";

const [moments = 200, seed = 1] = process.argv.slice(2).map(Number);
const YEAR = 365 * 24 * 3600;

// Each task takes a file that is there and newer than its source for current, so a damaged one would stay.
const BUILD = `<project>
  <copy todir="out/copy" preservelastmodified="true"><fileset dir="src"/></copy>
  <copy file="src/0/0.txt" tofile="out/filtered"><filterset><filter token="T" value="t"/></filterset></copy>
  <zip destfile="out/a.zip" basedir="src"/>
  <jar destfile="out/a.jar" modificationtime="2021-06-01T00:00:00+0000"><zipfileset src="out/a.zip"/></jar>
  <zip destfile="out/updated.zip" basedir="src" update="true" filesonly="true"/>
  <tar destfile="out/a.tgz" basedir="src" compression="gzip"/>
  <gzip src="src/large" destfile="out/large.gz"/>
  <gunzip src="out/large.gz" dest="out/large"/>
  <unzip src="out/a.zip" dest="out/unzip" overwrite="false"/>
  <untar src="out/a.tgz" dest="out/untar" compression="gzip" overwrite="false"/>
  <concat destfile="out/all" overwrite="false"><fileset dir="src" includes="0/*"/></concat>
  <checksum file="src/large" todir="out/sums"/>
  <replace file="edited" token="before" value="after"/>
  <replaceregexp file="matched" match="before" replace="after"/>
  <move todir="out/moved"><fileset dir="." includes="leaving"/></move>
</project>`;

function run(dir, killAt) {
  const [node, script] = rig.TSANT;
  const args = ["-r", join(rig.ROOT, "test/support/kill-at.js"), script, "-q"];
  const options = { cwd: dir, env: rig.environment({ KILL_AT: killAt }) };
  return new Promise((resolve) => execFile(node, args, options, (error, _, stderr) => resolve({ error, stderr })));
}

/** Returns how many calls changed files. */
async function runWhole(dir) {
  const { error, stderr } = await run(dir);
  if (error) throw new Error(`the build failed in ${dir}:\n${stderr}`);
  return Number(stderr.split("\n").at(-1));
}

const pathsIn = (dir) => fs.readdirSync(dir, { recursive: true }).map((name) => join(dir, name));

function setTimes(dir, time) {
  for (const path of pathsIn(dir)) fs.utimesSync(path, time, time);
}

function digests(dir) {
  const digest = (path) => createHash("sha1").update(fs.readFileSync(path)).digest("hex");
  const files = pathsIn(dir).filter((path) => fs.statSync(path).isFile());
  return new Map(files.map((path) => [relative(dir, path), digest(path)]));
}

function writeInputs(dir, version, folders) {
  for (let folder = 0; folder < folders; folder++) {
    fs.mkdirSync(join(dir, `src/${folder}`), { recursive: true });
    for (const file of [0, 1]) fs.writeFileSync(join(dir, `src/${folder}/${file}.txt`), `${version} @T@\n`.repeat(99));
  }
  fs.writeFileSync(join(dir, "src/large"), `${version}\n`.repeat(600_000));
  for (const name of ["edited", "matched", "leaving"]) fs.writeFileSync(join(dir, name), `${version} before\n`);
}

/** A folder with the outputs of one build, and inputs that have changed since. */
async function makeStart() {
  const dir = rig.makeFolder({ "build.xml": BUILD });
  writeInputs(dir, "1", 2);
  setTimes(dir, rig.OLD);
  await runWhole(dir);
  writeInputs(dir, "2", 3);
  setTimes(dir, rig.OLD);
  setTimes(join(dir, "src"), rig.OLD + YEAR);
  return dir;
}

function copyOf(start) {
  const dir = rig.makeFolder();
  fs.cpSync(start, dir, { recursive: true });
  for (const path of pathsIn(start)) {
    const { mtime } = fs.statSync(path);
    fs.utimesSync(join(dir, relative(start, path)), mtime, mtime);
  }
  return dir;
}

/** The names whose content, or absence, is that of none of the `allowed` states. */
function strangers(found, ...allowed) {
  const names = new Set([found, ...allowed].flatMap((state) => [...state.keys()]));
  return [...names].filter((name) => allowed.every((state) => state.get(name) !== found.get(name)));
}

async function tryMoment(moment, start, before, after) {
  const dir = copyOf(start);
  const { error } = await run(dir, moment);
  if (error?.signal !== "SIGKILL") return ["the build was not killed"];
  const damaged = strangers(digests(dir), before, after).filter((name) => !name.includes(".tsant-tmp-"));
  await runWhole(dir);
  const wrong = strangers(digests(dir), after);
  fs.rmSync(dir, { recursive: true });
  return [...damaged.map((name) => `${name} is damaged`), ...wrong.map((name) => `${name} is wrong after a new build`)];
}

try {
  const start = await makeStart();
  const finished = copyOf(start);
  const calls = await runWhole(finished);
  const states = [digests(start), digests(finished)];
  const random = rig.seededRandom(seed);
  const unused = Array.from({ length: calls }, (_, index) => index + 1);
  const chosen = Array.from({ length: Math.min(moments, calls) }, () => unused.splice(random(unused.length), 1)[0]);
  const queue = chosen.values();
  let failed = 0;
  const work = async () => {
    for (const moment of queue) {
      const faults = await tryMoment(moment, start, ...states);
      if (faults.length === 0) continue;
      failed++;
      console.log(`Killed at call ${moment}: ${faults.join(", ")}`);
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  console.log(`${chosen.length} kills among the ${calls} calls that change files, ${failed} with a fault`);
  process.exitCode = failed > 0 || chosen.length < moments ? 1 : 0;
} finally {
  rig.removeFolders();
}
