// npm run bench -- [--runs N] [--dir FOLDER] [--project FOLDER] [--javassist FOLDER] [--without PEER]... [WORK...]
// Runs tsant and its peers as whole processes, in turn, and prints medians. Exit status 1 means that a goal was missed.
import { mkdirSync, rmSync, statSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { editLoop } from "./edit-loop.mjs";
import { inputsIn } from "./inputs.mjs";
import { contentOf, measure, median, untilIdle } from "./measure.mjs";
import { worksOf } from "./works.mjs";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: "string", default: "3" },
    dir: { type: "string", default: join(tmpdir(), "tsant-bench") },
    project: { type: "string" },
    javassist: { type: "string" },
    without: { type: "string", multiple: true, default: [] },
  },
});
const root = resolve(values.dir);
const loop = values.javassist && editLoop(resolve(values.javassist), join(root, "daemons"));
const works = { ...worksOf(inputsIn(join(root, "inputs")), values.project && resolve(values.project)), ...loop?.works };
const unknown = positionals.find((name) => !works[name]);
if (unknown) throw new Error(`No work is named ${unknown}. There are: ${Object.keys(works).join(", ")}`);

/** A peer that is left out takes its goals with it. */
function withoutPeer(work) {
  const others = (byTool = {}) =>
    Object.fromEntries(Object.entries(byTool).filter(([tool]) => !values.without.includes(tool)));
  return { ...work, tools: others(work.tools), goals: others(work.goals) };
}

async function runWork(work, earlier) {
  const { prepare, reset, hasOutput = true, hasOwnContent = [], isQuick, isSlow, warmUps = {}, sameAs = {} } = work;
  const known = (tool) => earlier[sameAs[tool]]?.[tool];
  const tools = Object.fromEntries(Object.entries(work.tools).filter(([tool]) => !known(tool)));
  const dirOf = (tool) => join(root, "work", tool);
  const samples = Object.fromEntries(Object.keys(tools).map((tool) => [tool, []]));
  rmSync(join(root, "work"), { recursive: true, force: true });
  for (const tool in tools) prepare(dirOf(tool), mkdirSync(dirOf(tool), { recursive: true }));
  const runs = isSlow ? 1 : Number(values.runs) * (isQuick ? 5 : work.warmUps ? 3 : 1);
  for (let turn = isSlow ? 1 : -Math.max(0, ...Object.values(warmUps)); turn <= runs; turn++) {
    for (const [tool, command] of Object.entries(tools)) {
      if (turn < -(warmUps[tool] ?? 0)) continue;
      reset?.(dirOf(tool), turn);
      if (work.warmUps && turn > 0) await untilIdle();
      const sample = measure(command, dirOf(tool));
      if (turn > 0) samples[tool].push(sample);
    }
  }
  const expected = hasOutput && (await contentOf(join(dirOf("tsant"), "out")));
  const results = Object.fromEntries(Object.keys(work.tools).map((tool) => [tool, known(tool)]));
  for (const [tool, list] of Object.entries(samples)) {
    const out = join(dirOf(tool), "out");
    if (hasOutput && !hasOwnContent.includes(tool) && (await contentOf(out)) !== expected)
      throw new Error(`${tool} and tsant made different content.`);
    const of = (key) => median(list.map((sample) => sample[key]));
    results[tool] = { wall: of("wall"), cpu: of("cpu"), memory: of("memory"), size: hasOutput && statSync(out).size };
  }
  return results;
}

const missed = [];
function goal(name, text, holds) {
  console.log(`  ${holds ? "ok    " : "MISSED"} ${text}`);
  if (!holds) missed.push(`${name}: ${text}`);
}

function report(name, work, results, earlier, nodeStart) {
  const ours = results.tsant;
  console.log(`\n${name}`);
  for (const [tool, result] of Object.entries(results)) {
    const cell = (key, unit) =>
      `${result[key].toFixed(0).padStart(6)} ${unit} ${`${(result[key] / ours[key]).toFixed(2)}×`.padStart(7)}`;
    console.log(
      `  ${tool.padEnd(9)} wall ${cell("wall", "ms")}   CPU ${cell("cpu", "ms")}   memory ${cell("memory", "MB")}`,
    );
  }
  if (work.floor) {
    const floor = nodeStart + median([work.floor(), work.floor(), work.floor()]);
    console.log(
      `  floor     wall ${floor.toFixed(0).padStart(6)} ms; tsant takes ${(ours.wall / floor).toFixed(2)}× that`,
    );
  }
  for (const [tool, least] of Object.entries(work.goals ?? {})) {
    goal(name, `at least ${least}× the speed of ${tool}`, results[tool].wall / ours.wall >= least);
  }
  if (work.maxMemory) goal(name, `under ${work.maxMemory} MB`, ours.memory < work.maxMemory);
  if (work.maxSize) {
    const ratio = ours.size / results.Ant.size;
    goal(name, `at most ${work.maxSize}× the size of Ant's archive: ${ratio.toFixed(4)}×`, ratio <= work.maxSize);
  }
  for (const [key, most] of earlier[work.growsFrom] ? Object.entries(work.maxGrowth) : []) {
    const growth = ours[key] / earlier[work.growsFrom].tsant[key];
    goal(name, `${key} at most ${most}× that of ${work.growsFrom}: ${growth.toFixed(1)}×`, growth <= most);
  }
}

mkdirSync(root, { recursive: true });
console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}. Ratios are to tsant.`);
const nodeStart = median(Array.from({ length: 15 }, () => measure([process.execPath, "-e", "0"], root).wall));
const all = {};
try {
  for (const name of positionals.length > 0 ? positionals : Object.keys(works)) {
    const work = withoutPeer(works[name]());
    all[name] = await runWork(work, all);
    report(name, work, all[name], all, nodeStart);
  }
} finally {
  loop?.stop();
}
rmSync(join(root, "work"), { recursive: true, force: true });
console.log(missed.length === 0 ? "\nEvery goal holds." : `\nMissed:\n${missed.join("\n")}`);
process.exitCode = missed.length === 0 ? 0 : 1;
