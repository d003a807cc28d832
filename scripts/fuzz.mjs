// Feeds mutated inputs to each parser, and fails on a crash, a hang or an error that is not meant for users.
// Use: fuzz.mjs [--inputs 100000] [--seed 1] [PARSER...]
import { createRequire } from "node:module";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { Worker } from "node:worker_threads";
import { build } from "rolldown";
import rig from "../test/support/rig.js";

/** An input that takes this many seconds counts as a hang. */
const PATIENCE = 10;

const { values, positionals } = parseArgs({
  options: { inputs: { type: "string", default: "100000" }, seed: { type: "string", default: "1" } },
  allowPositionals: true,
});
const [inputs, seed] = [Number(values.inputs), Number(values.seed)];

// The bundle lies one folder below the root, as the command's does, so that it finds the same files and libraries.
const file = join(rig.ROOT, ".cache/fuzz.js");
await build({
  input: join(rig.ROOT, "test/fuzz/feed.ts"),
  platform: "node",
  checks: { ineffectiveDynamicImport: false },
  output: { file, format: "cjs", codeSplitting: false },
});
const { PARSERS } = createRequire(import.meta.url)(file);

/** Runs in a worker, which can be stopped when it hangs. Resolves to the worker's report. */
function fuzz(name) {
  const progress = new Int32Array(new SharedArrayBuffer(4));
  const workerData = { name, inputs, seed, progress, root: rig.ROOT };
  const worker = new Worker(file, { workerData, resourceLimits: { maxOldGenerationSizeMb: 300, stackSizeMb: 1 } });
  let seen, timer;
  return new Promise((resolve) => {
    const stop = (what) => resolve({ faults: [`input ${progress[0]}: ${what}`] });
    timer = setInterval(() => (seen === (seen = progress[0]) ? stop("hangs") : undefined), PATIENCE * 1000);
    worker.on("message", resolve).on("error", (error) => stop(error.stack));
  }).finally(() => {
    clearInterval(timer);
    return worker.terminate();
  });
}

for (const name of positionals.length > 0 ? positionals : Object.keys(PARSERS)) {
  if (!PARSERS[name]) throw new Error(`The parsers are: ${Object.keys(PARSERS).join(", ")}`);
  const began = performance.now();
  const { read = 0, refused = 0, faults } = await fuzz(name);
  const seconds = ((performance.now() - began) / 1000).toFixed(1);
  console.log(`${name}: ${read} read, ${refused} refused, ${faults.length} kinds of fault, ${seconds} s`);
  for (const fault of faults) console.log(`  ${fault}`);
  // If no input is read, the samples are broken and the run shows nothing.
  if (faults.length > 0 || read === 0) process.exitCode = 1;
}
