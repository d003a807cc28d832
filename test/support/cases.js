// A case is a folder under test/cases with a build.xml. `npm run record` runs it with Ant and saves what happened
// in expected.json; the tests run it with tsant and compare. docs/testing.md describes the format.
const fs = require("node:fs");
const path = require("node:path");
const { describeFile, listTree } = require("./describe-files");
const { OLD, ROOT, describeNeeding, makeFolder, runCommand, TSANT } = require("./rig");

const CASES = path.join(ROOT, "test/cases");
const NOISE = /^(tsant:|Total time: |\s*(\[\w+\])?\s+at [\w$./<>]+\(|\s*\.\.\. \d+ more|Picked up )/;
const JAVA_TEXT = /(\bjavax?(\.\w+)+(Exception|Error)\b|\.[jwe]ar due to ).*/;

/** The cases in or below `dir`. */
function findCases(dir) {
  if (fs.existsSync(path.join(dir, "build.xml"))) return [dir];
  const folders = fs.readdirSync(dir, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  return folders.flatMap(({ name }) => findCases(path.join(dir, name)));
}

/** A case's settings. Without `args`, every target whose name does not start with `-` runs, under `-k`. */
function settingsOf(dir) {
  const file = path.join(dir, "case.json");
  const settings = fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, "utf8")) : {};
  const xml = fs.readFileSync(path.join(dir, "build.xml"), "utf8");
  const targets =
    settings.args || settings.runs
      ? []
      : [...xml.matchAll(/^\s*<target\s+name="([^"-][^"]*)"/gm)].map((match) => match[1]);
  return { args: ["-k", ...targets], again: false, env: {}, needs: [], mask: [], ...settings, targets };
}

function copyInputs(dir) {
  const work = makeFolder();
  fs.cpSync(dir, work, {
    recursive: true,
    verbatimSymlinks: true,
    filter: (file) => !/(expected|case)\.json$/.test(file),
  });
  for (const name of ["", ...listTree(work)]) fs.lutimesSync(path.join(work, name), OLD, OLD);
  return work;
}

function stamp(file) {
  const stats = fs.lstatSync(file, { bigint: true });
  return stats.isDirectory() ? "folder" : `${stats.size} ${stats.ctimeNs}`;
}

/** Runs a case on a copy. The result has one part for each target, and one for the build as a whole. */
async function observeRun(dir, command, { args, again, env, input, mask, targets }) {
  process.umask(0o022);
  const work = copyInputs(dir);
  const before = new Map(listTree(work).map((name) => [name, stamp(path.join(work, name))]));
  const tidy = (text) =>
    mask.reduce((result, pattern) => result.replace(new RegExp(pattern, "gm"), "*"), text.replaceAll(work, "<dir>"));
  const linesOf = (text) =>
    tidy(text.replace(/^tsant: .*\n/gm, ""))
      .split("\n")
      .filter((line) => !NOISE.test(line))
      .map((line) => line.replace(JAVA_TEXT, "(Java's text)"));
  const parts = Object.fromEntries([...targets, "the build"].map((name) => [name, {}]));
  for (const turn of again ? ["", " again"] : [""]) {
    const { status, stdout, stderr } = runCommand([...command, ...args], work, { env, input });
    let [owner, next] = ["the build", 0];
    for (const line of linesOf(stdout)) {
      if (line === `${targets[next]}:`) owner = targets[next++];
      else (parts[owner][`stdout${turn}`] ??= []).push(line);
    }
    Object.assign(parts["the build"], { [`status${turn}`]: status, [`stderr${turn}`]: linesOf(stderr) });
  }
  const errors = parts["the build"].stderr.join("\n");
  const after = listTree(work).sort();
  for (const name of [...after, ...[...before.keys()].filter((old) => !after.includes(old)).sort()]) {
    const file = path.join(work, name);
    if (after.includes(name) && before.get(name) === stamp(file)) continue;
    const owner =
      name
        .split("/")
        .map((part) => part.replace(/\..*/, ""))
        .find((part) => targets.includes(part)) ?? "the build";
    // Ant leaves half an archive behind when it fails; tsant leaves none.
    if (
      /\.([jwe]ar|zip|tar)$/.test(name) &&
      path.parse(name).name === owner &&
      errors.includes(`Target '${owner}' failed`)
    )
      continue;
    parts[owner][`file ${name}`] = after.includes(name) ? await describeFile(file, tidy) : ["removed"];
  }
  return parts;
}

const nameOf = (args) => `run with [${args.join(" ")}]`;

/** What a case does under `command`. A case with `runs` has one part for each command line. */
async function observe(dir, command) {
  const settings = settingsOf(dir);
  if (!settings.runs) return observeRun(dir, command, settings);
  const parts = {};
  for (const args of settings.runs)
    parts[nameOf(args)] = (await observeRun(dir, command, { ...settings, args }))["the build"];
  return parts;
}

/** Declares a test for each target of each case in one folder of test/cases. */
function testCases(family) {
  for (const dir of findCases(path.join(CASES, family))) {
    describeNeeding(settingsOf(dir).needs, path.relative(CASES, dir), () => {
      const expected = JSON.parse(fs.readFileSync(path.join(dir, "expected.json"), "utf8"));
      let actual;
      beforeAll(async () => {
        actual = await observe(dir, TSANT);
      });
      const { runs, targets } = settingsOf(dir);
      test.each(runs?.map(nameOf) ?? [...targets, "the build"])("%s", (name) =>
        expect(actual[name]).toEqual(expected[name]),
      );
    });
  }
}

module.exports = { CASES, findCases, observe, settingsOf, testCases };
